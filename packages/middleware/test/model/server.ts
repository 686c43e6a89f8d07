/* A small API with users, rotating tokens, and notes and settings for each user. It has no faults. */

export const USERS = ['ann', 'bob']

/** The notes that each user starts with. */
export const FIRST_IDS = [1, 2, 3]

export function createServer() {
  const accounts = Object.fromEntries(
    USERS.map((owner) => [
      owner,
      { revision: 0, notes: FIRST_IDS.map((id) => ({ id, owner, revision: 0 })) },
    ]),
  )
  /** The user of each token that is still good. */
  const accessTokens = new Map()
  const refreshTokens = new Map()
  const responsesByKey = new Map()
  /** Every write that was applied, in order: `{ serial, user, revision }`. */
  const applied = []
  /** The serial numbers of the writes that were applied or turned down for good. */
  const decided = new Set()
  let tokenCount = 0
  let lastId = 3

  function signIn(owner) {
    const session = { owner, access: `access-${++tokenCount}`, refresh: `refresh-${tokenCount}` }
    accessTokens.set(`Bearer ${session.access}`, owner)
    refreshTokens.set(session.refresh, owner)
    return session
  }

  function renew({ refresh }) {
    const owner = refreshTokens.get(refresh)
    refreshTokens.delete(refresh)
    return owner ? { status: 200, body: signIn(owner) } : { status: 401 }
  }

  function read(owner, collection, id) {
    const { revision, notes } = accounts[owner]
    if (collection === 'summary') return { status: 200, body: { owner, revision } }
    const body = id ? notes.find((note) => note.id === id) : notes
    return { status: body ? 200 : 404, body }
  }

  function write(owner, { method, collection, id, serial }) {
    const account = accounts[owner]
    decided.add(serial)
    if (id && !account.notes.some((note) => note.id === id)) return { status: 404 }
    const revision = ++account.revision
    applied.push({ serial, user: owner, revision })
    if (collection === 'settings') return { status: 204 }
    const note = { id: id || ++lastId, owner, revision }
    if (method === 'POST') account.notes = [...account.notes, note]
    else if (method === 'DELETE') account.notes = account.notes.filter((other) => other.id !== id)
    else account.notes = account.notes.map((other) => (other.id === id ? note : other))
    return method === 'DELETE' ? { status: 204 } : { status: 200, body: note }
  }

  function handle({ method, path, headers, body }) {
    if (path === '/session') return renew(body)
    const owner = accessTokens.get(headers.get('authorization'))
    if (!owner) return { status: 401 }
    const [, collection, idText = 0] = path.split('/')
    const id = Number(idText)
    if (method === 'GET') return read(owner, collection, id)

    const key = headers.get('idempotency-key')
    const serial = Number(headers.get('x-serial'))
    const response = responsesByKey.get(key) ?? write(owner, { method, collection, id, serial })
    if (key) responsesByKey.set(key, response)
    return response
  }

  return {
    accounts,
    applied,
    decided,
    handle,
    signIn,
    /** A change that the user makes on another device. */
    changeElsewhere: (owner) => write(owner, { method: 'POST', collection: 'notes' }),
    expire: () => accessTokens.clear(),
    revoke() {
      accessTokens.clear()
      refreshTokens.clear()
    },
  }
}
