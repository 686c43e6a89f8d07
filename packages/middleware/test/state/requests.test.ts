import fc from 'fast-check'
import { expect, test } from 'vitest'
import { defineRequest, requestsReducer, selectPending, selectRequest } from '../../src'

const creators = ['LOAD', 'SAVE'].map((type) => defineRequest(type, () => ({ url: '/' })))
const KEYS = ['__proto__', 'constructor', ...Array.from({ length: 150 }, (_, id) => `item/${id}`)]

const burst = fc.record({
  starts: fc.nat(150),
  ends: fc.array(fc.nat(), { maxLength: 200, size: 'max' }),
  stride: fc.nat(KEYS.length),
  isReversed: fc.boolean(),
})

test('with hundreds in flight, the selectors say what a plain list would', () => {
  const property = fc.property(fc.array(burst, { maxLength: 6 }), (bursts) => {
    let requests = requestsReducer(undefined, { type: '' })
    let count = 0
    const open = []

    function check() {
      const state = JSON.parse(JSON.stringify({ requests }))
      expect(state).toStrictEqual({ requests })
      expect(requests.pending.length > 0).toBe(open.length > 0)
      const isLoading = (target) => selectRequest(state, target).status === 'loading'
      expect(KEYS.filter(isLoading)).toEqual(KEYS.filter((key) => open.some((r) => r.key === key)))
      for (const creator of creators) {
        const args = open.filter(({ arg }) => creators[arg % 2] === creator).map(({ arg }) => arg)
        expect([selectPending(state, creator), isLoading(creator)]).toEqual([args, args.length > 0])
      }
    }

    function end(index) {
      const [meta] = open.splice(index, 1)
      const final = creators[meta.arg % 2].success(null, { ...meta, status: 200, headers: {} })
      requests = requestsReducer(requests, final)
    }

    for (const { starts, ends, stride, isReversed } of bursts) {
      const args = Array.from({ length: starts }, () => ++count)
      for (const arg of isReversed ? args.reverse() : args) {
        const meta = { requestId: `store-${arg}`, key: KEYS[(arg * stride) % KEYS.length], arg }
        open.push(meta)
        requests = requestsReducer(requests, creators[arg % 2].started(meta))
      }
      check()
      for (const pick of ends) if (open.length > 0) end(pick % open.length)
      check()
    }
    while (open.length > 0) end(0)
    expect(requests).toEqual({ pending: [], finished: expect.any(Array) })
    const lanes = requests.finished.map(({ key, type }) => `${type} ${key}`)
    expect(new Set(lanes).size).toBe(lanes.length)
  })
  fc.assert(property, { seed: 1, numRuns: 40 })
})
