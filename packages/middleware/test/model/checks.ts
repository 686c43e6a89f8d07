/* What must hold. Each check yields its violations as `[kind, what happened]`. */
import { vi } from 'vitest'
import { FIRST_IDS, USERS } from './server'

export function* afterEachAction(simulation, action, state) {
  yield* ofLifecycle(simulation, action)
  yield* ofConfirmedWrites(simulation, action, state)
  // Everything that the server sends, or the user types, names its owner.
  const shown = JSON.stringify([action, state])
  const other = USERS.find((user) => user !== simulation.user && shown.includes(`"${user}"`))
  if (other) yield ['users', `${simulation.user} is shown the data of ${other}, at ${action.type}`]
}

function* ofLifecycle({ courier, page: { open } }, action) {
  const { requestId } = action.meta ?? {}
  if (courier.isStarted(action)) open.set(requestId, action.meta.arg)
  else if (requestId && !open.has(requestId)) yield ['ending', `${action.type} has no open request`]
  if (courier.isSuccess(action) || courier.isFailure(action)) open.delete(requestId)
}

/** No read undoes a write that has succeeded. An added note is left out: its add may end after its edits. */
function* ofConfirmedWrites({ page: { app, confirmed }, user }, action, state) {
  const { update, remove, selectById } = app.notes
  const { arg } = action.meta ?? {}
  if (update.success.match(action)) confirmed.set(`${user} ${arg.id}`, action.payload.revision)
  if (remove.success.match(action)) confirmed.set(`${user} ${arg}`, Infinity)
  for (const id of FIRST_IDS) {
    if (selectById(state.notes, id)?.revision < confirmed.get(`${user} ${id}`)) {
      yield ['data', `${action.type} undoes a write to note ${id}`]
    }
  }
}

export function* ofReads({ page }) {
  for (const { final, leastRevision } of page.calls) {
    if (final && !final.error && final.payload?.revision < leastRevision) {
      yield ['data', `a read gives revision ${final.payload.revision} after ${leastRevision}`]
    }
  }
}

/** A minute without moves may bring each open request's retries, and a dozen runs of a watcher. */
export function* afterQuietMinute(exchanges, openRequests) {
  if (exchanges > 40 + 10 * openRequests) {
    yield ['idle', `${exchanges} exchanges within a minute of the last move`]
  }
}

export function* whenIdle({ page, server, user }) {
  const isOpen = page.open.size > 0 || page.calls.some((call) => !call.final)
  if (isOpen) yield ['ending', 'a request never ends']
  if (vi.getTimerCount() > 0) yield ['idle', 'a timer is still set']

  const { summary } = page.app.getState()
  const isKeptFresh = page.app.has('cache') && page.watchers.length > 0
  if (isKeptFresh && summary && summary.revision !== server.accounts[user].revision) {
    yield ['data', `the watched summary stays at revision ${summary.revision}`]
  }
}

export function* ofWrites({ server: { applied, decided }, disk, writes }) {
  const timesOf = ({ serial }) => applied.flatMap((each, at) => (each.serial === serial ? at : []))
  for (const write of writes) {
    const { serial, user, final } = write
    const times = timesOf(write)
    if (times.some((at) => applied[at].user !== user)) {
      yield ['users', `write ${serial} of ${user} is sent as another user`]
    }
    if (times.length > 1 && (write.isInOutbox || !write.isRepeatable)) {
      yield ['data', `write ${serial} is applied twice`]
    }
    if (disk.stored.has(serial) && !write.isDiscarded && !decided.has(serial)) {
      yield ['data', `write ${serial} was stored, and never reaches the server`]
    }
    if (times.length === 0 && final && !final.error) {
      yield ['data', `write ${serial} succeeds without being applied`]
    }
    const overtaken = write.comesAfter.find((earlier) => timesOf(earlier).at(-1) > times[0])
    if (overtaken) yield ['order', `write ${serial} is applied before write ${overtaken.serial}`]
  }
  if (disk.countEntries() > 0) yield ['ending', 'a write stays stored']
}

export function* afterList({ courier, page: { app }, server, user }, final) {
  if (!final || final.error) {
    yield ['ending', `the last list gives ${final?.payload.message ?? 'no final action'}`]
    return
  }
  const state = app.getState()
  const [shown, stored] = [app.notes.selectAll(state.notes), server.accounts[user].notes].map(
    (notes) => JSON.stringify(notes),
  )
  if (shown !== stored) yield ['data', `the store has ${shown}, and the server ${stored}`]

  const { list, get, add, update, remove } = app.notes
  const creators = [
    list,
    get,
    add,
    update,
    remove,
    app.save,
    app.getSummary,
    app.watched,
    app.renew,
  ]
  const stuck = creators.find((each) => courier.selectRequest(state, each).status === 'loading')
  if (stuck) yield ['ending', `${stuck.type} stays loading`]
}
