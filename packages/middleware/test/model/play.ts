/* Plays one sequence to its end, and throws for the first violation, with the story that led to it. */
import { vi } from 'vitest'
import { turn } from '../support/store'
import * as checks from './checks'
import { MOVES, readSummary } from './moves'
import { createWorld } from './world'

const MINUTE = 60_000

/** @param only The one kind of violation that counts, if not all do. */
export async function play(courier, { setup, moves }, only?) {
  const violations = []
  const note = (found) => violations.push(...found)
  // The jitter of back-offs must be the same when a sequence is played again.
  let random = 1
  Math.random = () => (random = (random * 48_271) % 2_147_483_647) / 2_147_483_647
  console.error = (...parts) => note([['ending', `an error is logged: ${parts.join(' ')}`]])
  const world = createWorld(courier, supportedPart(setup, courier), {
    onAction: (...args) => note(checks.afterEachAction(...args)),
  })

  for (const { name, moment = 'at once', ...fields } of moves) {
    function move() {
      world.log(`${name} ${Object.values(fields).join(' ')}`)
      MOVES[name].play(world, fields)
    }
    if (typeof moment === 'number') await world.wait(moment)
    if (typeof moment === 'object') await world.step(moment)
    if (moment === 'in an action') await world.inNextAction(move)
    else move()

    if (!world.page.savedState) continue
    note(checks.ofReads(world))
    await turn()
    world.openPage(world.page.savedState)
  }
  await comeToRest(world, note)

  world.log('the last list')
  const last = world.send(world.page.app.notes.list())
  readSummary(world, 'parallel')
  await world.wait(MINUTE)
  note(checks.afterList(world, last.final))
  note(checks.ofReads(world))

  if (world.disk.countEntries() > 0) {
    world.log('the other user comes back')
    MOVES.changeUser.play(world, { how: 'reset' })
    await world.wait(30 * MINUTE)
  }
  note(checks.ofWrites(world))
  vi.clearAllTimers()

  const violation = violations.find(([kind]) => !only || kind === only)
  if (!violation) return world
  throw new Error(`${violation.join(': ')}\n\n${world.story.slice(0, 200).join('\n')}`)
}

/** Version 0.1 has no outbox, no `run` and no `resetRequests`. */
function supportedPart(setup, courier) {
  if (courier.resetRequests) return setup
  return { ...setup, usesRun: false, plugins: setup.plugins.filter((name) => name !== 'outbox') }
}

/** The network mends, and a minute later the user signs in again and the polling stops. */
async function comeToRest(world, note) {
  const { network, page } = world
  world.log('the network mends')
  const [before, open] = [network.count(), page.open.size]
  MOVES.online.play(world, { earlyBy: 0 })
  await world.wait(MINUTE)
  note(checks.afterQuietMinute(network.count() - before, open))

  world.log('the user signs in again')
  network.clearFaults()
  world.signIn()
  for (const { every, stop } of page.watchers) if (every) stop()
  page.watchers = page.watchers.filter(({ every }) => !every)
  await world.wait(30 * MINUTE)
  // A refusal that was on its way may have signed them out once more.
  world.signIn()
  await world.wait(30 * MINUTE)
  note(checks.atRest(world))
}
