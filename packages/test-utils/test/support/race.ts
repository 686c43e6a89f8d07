import { expect, test } from 'vitest'
import { exploreOrders } from '../../src/vitest'

export const sleep = (delay) => new Promise((resolve) => setTimeout(resolve, delay))

export async function fetchJson(url, init?) {
  const response = await fetch(url, init)
  if (!response.ok) throw new Error(`The server answered ${response.status}.`)
  return response.json()
}

export const send = (method, url, body, headers = {}) =>
  fetchJson(url, { method, headers, body: JSON.stringify(body) })

/** The error that an exploration rejects with. */
export const failureOf = (flow) =>
  exploreOrders(flow).then(
    (result) => expect.unreachable(`It passed: ${JSON.stringify(result)}`),
    (error) => error,
  )

/**
 * Tests a broken flow and its fixed version. The broken one must fail for the reason that `says`
 * gives, and again under its `replay`. The fixed one must pass, with nothing left unrun.
 */
export function race(name, says, flowOf) {
  test(`${name}: found`, async () => {
    const error = await failureOf({ timeout: 20_000, ...flowOf(false) })
    expect(error.message).toContain(says)
    const again = await failureOf({ timeout: 20_000, ...flowOf(false), replay: error.replay })
    expect(again.timeline).toEqual(error.timeline)
    expect(again.cause.message).toBe(error.cause.message)
  })

  test(`${name}: fixed`, async () => {
    const { gaps, exhaustive } = await exploreOrders({ timeout: 20_000, ...flowOf(true) })
    expect({ gaps, exhaustive }).toEqual({ gaps: [], exhaustive: true })
  })
}
