/* Executes one sequence to its end, and throws for the first violation, with the trace that led to it. */
import { vi } from 'vitest'
import { turn } from '../support/store'
import * as checks from './checks'
import { MOVES, readSummary } from './moves'
import { createSimulation } from './simulation'

const MINUTE = 60_000

/** @param only The one kind of violation that counts, if not all do. */
export async function execute(courier, { setup, moves }, only?) {
  const violations = []
  const note = (found) => violations.push(...found)
  // The jitter of backoffs must be the same when a sequence is executed again.
  let random = 1
  Math.random = () => (random = (random * 48_271) % 2_147_483_647) / 2_147_483_647
  console.error = (...parts) => note([['ending', `an error is logged: ${parts.join(' ')}`]])
  const simulation = createSimulation(courier, supportedPart(setup, courier), {
    onAction: (...args) => note(checks.afterEachAction(...args)),
  })

  for (const { name, moment = 'at once', ...fields } of moves) {
    function move() {
      simulation.log(`${name} ${Object.values(fields).join(' ')}`)
      MOVES[name].execute(simulation, fields)
    }
    if (typeof moment === 'number') await simulation.wait(moment)
    if (typeof moment === 'object') await simulation.step(moment)
    if (moment === 'in an action') await simulation.inNextAction(move)
    else move()

    if (!simulation.page.savedState) continue
    note(checks.ofReads(simulation))
    await turn()
    simulation.openPage(simulation.page.savedState)
  }
  await becomeIdle(simulation, note)

  simulation.log('the last list')
  const last = simulation.send(simulation.page.app.notes.list())
  readSummary(simulation, 'parallel')
  await simulation.wait(MINUTE)
  note(checks.afterList(simulation, last.final))
  note(checks.ofReads(simulation))

  if (simulation.disk.countEntries() > 0) {
    simulation.log('the other user comes back')
    MOVES.changeUser.execute(simulation, { how: 'reset' })
    await simulation.wait(30 * MINUTE)
  }
  note(checks.ofWrites(simulation))
  vi.clearAllTimers()

  const violation = violations.find(([kind]) => !only || kind === only)
  if (!violation) return simulation
  throw new Error(`${violation.join(': ')}\n\n${simulation.trace.slice(0, 200).join('\n')}`)
}

/** Version 0.1 has no outbox, no `run` and no `resetRequests`. */
function supportedPart(setup, courier) {
  if (courier.resetRequests) return setup
  return { ...setup, usesRun: false, plugins: setup.plugins.filter((name) => name !== 'outbox') }
}

/** The network recovers, and a minute later the user signs in again and the polling stops. */
async function becomeIdle(simulation, note) {
  const { network, page } = simulation
  if (network.isInOutage()) await simulation.wait(10 * MINUTE)
  network.endOutage()
  simulation.log('the network recovers')
  const [before, open] = [network.count(), page.open.size]
  MOVES.online.execute(simulation, { earlyBy: 0 })
  await simulation.wait(MINUTE)
  note(checks.afterQuietMinute(network.count() - before, open))

  simulation.log('the user signs in again')
  network.clearFaults()
  simulation.signIn()
  for (const { every, stop } of page.watchers) if (every) stop()
  page.watchers = page.watchers.filter(({ every }) => !every)
  await simulation.wait(30 * MINUTE)
  // A refusal that was on its way may have signed them out once more.
  simulation.signIn()
  await simulation.wait(30 * MINUTE)
  note(checks.whenIdle(simulation))
}
