/* An app of hand-written thunks, whose actions have fields of their own instead of a payload. */
import { combineReducers } from 'redux'
import { expect, test } from 'vitest'
import { createRequestMiddleware, defineRequest } from '../../src'
import { RESPONSES, runApp } from './compare'

// The action creators and the reducers are the same before and after.
const requestPosts = (topic) => ({ type: 'REQUEST_POSTS', topic })
const receivePosts = (topic, posts) => ({ type: 'RECEIVE_POSTS', topic, posts })
const postsFailed = (topic, error) => ({ type: 'POSTS_FAILED', topic, error })
const savingDraft = () => ({ type: 'SAVE_DRAFT', status: 'pending' })
const savedDraft = (total) => ({ type: 'SAVE_DRAFT', status: 'done', total })
const draftRefused = (errors) => ({ type: 'SAVE_DRAFT', status: 'refused', errors })

const reducer = combineReducers({
  byTopic(state = {}, { type, topic, posts, error }) {
    if (type === 'REQUEST_POSTS') return { ...state, [topic]: { isFetching: true } }
    if (type === 'RECEIVE_POSTS') return { ...state, [topic]: { isFetching: false, posts } }
    return type === 'POSTS_FAILED' ? { ...state, [topic]: { isFetching: false, error } } : state
  },
  draft: (state = null, { type, ...fields }) => (type === 'SAVE_DRAFT' ? fields : state),
})

const before = {
  fetchPosts: (api, topic) => async (dispatch) => {
    dispatch(requestPosts(topic))
    try {
      const response = await fetch(`${api}/posts?topic=${topic}`)
      if (response.ok) return dispatch(receivePosts(topic, (await response.json()).items))
      dispatch(postsFailed(topic, `The server answered ${response.status}`))
    } catch {
      dispatch(postsFailed(topic, 'No connection'))
    }
  },
  saveDraft: (api, draft) => async (dispatch) => {
    dispatch(savingDraft())
    try {
      const response = await fetch(`${api}/drafts`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(draft),
      })
      const { total, fields } = await response.json()
      dispatch(response.ok ? savedDraft(total) : draftRefused(fields))
    } catch {
      dispatch(draftRefused(undefined))
    }
  },
}

const fetchPosts = defineRequest('FETCH_POSTS', (topic) => ({ url: '/posts', params: { topic } }), {
  emit: {
    started: requestPosts,
    success: ({ items }, topic) => receivePosts(topic, items),
    failure: ({ kind, status }, topic) =>
      postsFailed(topic, kind === 'http' ? `The server answered ${status}` : 'No connection'),
  },
})

const saveDraft = defineRequest(
  'POST_DRAFT',
  (body) => ({ method: 'POST', url: '/drafts', body }),
  {
    emit: {
      started: savingDraft,
      success: ({ total }) => savedDraft(total),
      failure: ({ body }) => draftRefused(body?.fields),
    },
  },
)

test.each(Object.entries(RESPONSES))(
  'both stores agree at each step for %s',
  async (_, respond) => {
    const old = await runApp({
      reducer,
      respond,
      middleware: () => [],
      async act(dispatch, api) {
        await dispatch(before.fetchPosts(api, 'cats'))
        await dispatch(before.saveDraft(api, { title: 'Hello' }))
      },
    })
    const migrated = await runApp({
      reducer,
      respond,
      middleware: (baseUrl) => [createRequestMiddleware({ baseUrl })],
      async act(dispatch) {
        await dispatch(fetchPosts('cats'))
        await dispatch(saveDraft({ title: 'Hello' }))
      },
    })
    expect([old.states.length, old.requests.length]).toEqual([5, 2])
    expect(migrated).toEqual(old)
  },
)
