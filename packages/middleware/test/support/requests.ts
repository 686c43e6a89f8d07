import { expect } from 'vitest'
import { setUp } from './store'

/** A store whose server answers everything with an empty object. */
export const setUpEcho = (options?, reducer?) => setUp(({ json }) => json({}), options, reducer)

/** What the server received for this spec. */
export async function exchangeFor(spec, options?) {
  const { send, server } = await setUpEcho(options)
  await send(spec).unwrap()
  return server.exchanges[0]
}

export const urlFor = async (spec, options?) => (await exchangeFor(spec, options)).url

/** The message of the `setup` failure that this spec must end in, with nothing sent. */
export async function refusalOf(spec, options?) {
  const { send, server, types } = await setUpEcho(options)
  const { payload } = await send(spec)
  expect(payload).toMatchObject({ kind: 'setup' })
  expect(types()).toEqual(['X_STARTED', 'X_FAILURE'])
  expect(server.exchanges.length).toBe(0)
  return payload.message
}

/** A multipart body, as the platform's own parser reads it. */
export const formOf = ({ body, headers }) => new Response(body, { headers }).formData()
