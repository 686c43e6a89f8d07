/* The script of the outbox's test page: an app without a view, which tests drive through `app`. */
import {
  createRequestMiddleware,
  createResource,
  defineRequest,
  offlinePlugin,
  resetRequests,
} from '@redux-courier/middleware'
import { outboxPlugin, resumeOutbox, watchOutbox } from '@redux-courier/middleware/outbox'
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux'

const expenses = createResource({ name: 'EXPENSE', url: '/expenses', optimistic: true })

const upload = defineRequest('UPLOAD', ({ id, file }) => ({
  method: 'PUT',
  url: '/receipts/:id',
  path: { id },
  params: { name: file.name },
  body: file,
}))

const toExpense = (name) => ({ name, amount: 1, spentOn: '2026-03-01', category: 'food' })

const addOnExit = defineRequest('ADD_ON_EXIT', (name) => ({
  method: 'POST',
  url: '/expenses',
  body: toExpense(name),
  init: { keepalive: true },
}))

const problems = []
const outbox = outboxPlugin({
  // `?retired` stands for a release that has dropped a creator.
  requests: location.search === '?retired' ? [expenses.add] : [expenses.add, upload, addOnExit],
  owner: ({ session }) => session?.user,
  onProblem: (problem) => problems.push(problem),
})

const { dispatch, getState } = createStore(
  combineReducers({
    expenses: expenses.reducer,
    session: (session = null, { type, payload }) =>
      type === 'signedIn' ? payload : type === resetRequests.type ? null : session,
  }),
  applyMiddleware(
    createRequestMiddleware({
      baseUrl: '/api/live',
      headers: ({ session }) => ({ authorization: `Bearer ${session.token}` }),
      plugins: [offlinePlugin(), outbox],
    }),
  ),
)

const handles = new Map()
function send(label, action) {
  const handle = dispatch(action)
  handles.set(label, handle)
}

const app = {
  problems: () => problems.map(({ kind }) => kind),
  retryFailed: () => problems.findLast(({ kind }) => kind === 'failed').retry(),
  waiting: 0,
  add: (name) => send(name, expenses.add(toExpense(name))),
  addAtPagehide: (names) =>
    addEventListener('pagehide', () => names.forEach((name) => dispatch(addOnExit(name)))),
  upload: (id, file) => send(file.name, upload({ id, file })),
  abort: (label) => handles.get(label).abort(),
  /** What each of this tab's handles ended with. */
  finals: () => Promise.all(handles.values()).then((all) => all.map(({ payload }) => payload)),
  shown: () => expenses.selectAll(getState().expenses).map(({ name }) => name),
  signOut: () => void dispatch(resetRequests()),
  resume: async () => void (await dispatch(resumeOutbox())),
  async signIn(session) {
    dispatch({ type: 'signedIn', payload: session })
    await dispatch(resumeOutbox())
  },
}
dispatch(watchOutbox((waiting) => (app.waiting = waiting)))
Object.assign(globalThis, { app })
