import { setImmediate } from 'node:timers/promises'

const HEADERS = { 'content-type': 'application/json' }

/** About 100 bytes, with the id from the URL. */
export const bodyFor = (url: string): string =>
  `{"id":${url.slice(url.lastIndexOf('/') + 1)},"name":"Lunch with the team","amount":18.5,"spentOn":"2026-03-01","category":"food"}`

/** A `fetch` that costs only the making of a real `Response`. */
export const instantFetch = async (input: string | Request): Promise<Response> =>
  new Response(bodyFor(typeof input === 'string' ? input : input.url), { headers: HEADERS })

/** Like `instantFetch`, but each response arrives in a task of its own, as from a network. */
export async function fetchInOwnTask(input: string | Request): Promise<Response> {
  await setImmediate()
  return instantFetch(input)
}
