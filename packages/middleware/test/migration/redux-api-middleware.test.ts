/* An app with type descriptors, and with an endpoint and a body that are functions of state. */
import { combineReducers } from 'redux'
import { apiMiddleware, getJSON, RSAA } from 'redux-api-middleware'
import { expect, test } from 'vitest'
import { createRequestMiddleware, defineRequest } from '../../src'
import { RESPONSES, runApp } from './compare'

// The reducers are the same before and after. They read a different `meta` at each stage.
const reducer = combineReducers({
  session: (state = { token: 'abc', team: 7 }) => state,
  list(state = {}, { type, payload, meta }) {
    if (type === 'LIST_REQUEST') return { loadingPage: meta.page }
    if (type === 'LIST_RECEIVE') return { items: payload, append: meta.append }
    if (type !== 'LIST_ERROR') return state
    return { retryPage: meta.retryPage, status: payload.status, text: payload.response?.message }
  },
  invite(state = 'idle', { type, error, payload }) {
    if (type === 'INVITE_REQUEST') return 'sending'
    if (type === 'INVITE_SENT') return `sent ${payload.total}`
    return type === 'INVITE_ERROR' && error ? `failed with ${payload.name}` : state
  },
})

const headers = ({ session }) => ({ authorization: `Bearer ${session.token}` })

const before = {
  list: (api, page) => ({
    [RSAA]: {
      method: 'GET',
      endpoint: ({ session }) => `${api}/teams/${session.team}/items?page=${page}`,
      headers,
      types: [
        { type: 'LIST_REQUEST', meta: { page } },
        {
          type: 'LIST_RECEIVE',
          payload: async (action, state, response) => (await getJSON(response)).items,
          meta: { append: page > 1 },
        },
        { type: 'LIST_ERROR', meta: { retryPage: page } },
      ],
    },
  }),
  invite: (api, email) => ({
    [RSAA]: {
      method: 'POST',
      endpoint: `${api}/invites`,
      headers: (state) => ({ ...headers(state), 'content-type': 'application/json' }),
      body: ({ session }) => JSON.stringify({ email, team: session.team }),
      types: ['INVITE_REQUEST', 'INVITE_SENT', 'INVITE_ERROR'],
    },
  }),
}

const toApiError = ({ kind, status, body }) =>
  kind === 'http' ? { name: 'ApiError', status, response: body } : { name: 'RequestError' }

const listOfTeam = defineRequest(
  'LIST',
  ({ team, page }) => ({ url: '/teams/:team/items', path: { team }, params: { page } }),
  {
    emit: {
      started: ({ page }) => ({ type: 'LIST_REQUEST', meta: { page } }),
      success: ({ items }, { page }) => ({
        type: 'LIST_RECEIVE',
        payload: items,
        meta: { append: page > 1 },
      }),
      failure: (failure, { page }) => ({
        type: 'LIST_ERROR',
        error: true,
        payload: toApiError(failure),
        meta: { retryPage: page },
      }),
    },
  },
)

const postInvite = defineRequest('INVITE', (body) => ({ method: 'POST', url: '/invites', body }), {
  types: { started: 'INVITE_REQUEST', success: 'INVITE_SENT' },
  emit: {
    failure: (failure) => ({ type: 'INVITE_ERROR', error: true, payload: toApiError(failure) }),
  },
})

const list = (page) => (dispatch, getState) =>
  dispatch(listOfTeam({ team: getState().session.team, page }))

const invite = (email) => (dispatch, getState) =>
  dispatch(postInvite({ email, team: getState().session.team }))

test.each(Object.entries(RESPONSES))(
  'both stores agree at each step for %s',
  async (_, respond) => {
    const old = await runApp({
      reducer,
      respond,
      middleware: () => [apiMiddleware],
      async act(dispatch, api) {
        await dispatch(before.list(api, 2))
        await dispatch(before.invite(api, 'new@example.com'))
      },
    })
    const migrated = await runApp({
      reducer,
      respond,
      middleware: (baseUrl) => [createRequestMiddleware({ baseUrl, headers })],
      async act(dispatch) {
        await dispatch(list(2))
        await dispatch(invite('new@example.com'))
      },
    })
    expect([old.states.length, old.requests.length]).toEqual([5, 2])
    expect(migrated).toEqual(old)
  },
)
