/* The page of the browser tests: a store with devtools, and a sign-in form that can send in four ways. */
import { configureStore } from '@reduxjs/toolkit'
import axios from 'axios'
import { createLogger } from 'redux-logger'
import { createRequestMiddleware, progressPlugin } from '../../../src'
import { createDevtools } from '../../../src/devtools'
import { mountInspector } from '../../../src/inspector'

const devtools = createDevtools()
devtools.recordNetwork()
mountInspector(devtools)

function reducer(state = { form: {}, user: null }, { type, payload }) {
  if (type === 'TYPED') return { ...state, form: { ...state.form, [payload.name]: payload.value } }
  return type === 'SIGN_IN_SUCCESS' ? { ...state, user: payload } : state
}

const logged = []
const log = (...parts) => logged.push(parts)
const logger = { log, group: log, groupCollapsed: log, groupEnd: log }
const store = configureStore({
  reducer,
  middleware: (getDefault) =>
    getDefault({ serializableCheck: false })
      .prepend(createRequestMiddleware({ plugins: [devtools.plugin, progressPlugin()] }))
      .concat(createLogger({ ...devtools.loggerOptions(), logger })),
  enhancers: (getDefault) => getDefault().concat(devtools.enhancer),
})

const send = (url, spec?, type = 'X') =>
  store.dispatch({ type, meta: { request: { url, ...spec } } })

const form = document.querySelector('form')
const asThunk = (post) => () =>
  store.dispatch(async (dispatch, getState) => {
    dispatch({ type: 'SIGNING_IN', payload: getState().form.password })
    dispatch({ type: 'SIGN_IN_SUCCESS', payload: await post(getState().form) })
  })
const postWithFetch = (body) =>
  fetch('/session', { method: 'POST', body }).then((response) => response.json())
const SENDERS = {
  middleware: () => send('/session', { method: 'POST', body: store.getState().form }, 'SIGN_IN'),
  axios: asThunk(async (fields) => (await axios.post('/session', fields)).data),
  multipart: asThunk(() => postWithFetch(new FormData(form))),
  urlencoded: asThunk((fields) => postWithFetch(new URLSearchParams(fields))),
}
form.oninput = ({ target: { name, value } }) =>
  store.dispatch({ type: 'TYPED', payload: { name, value } })
form.onsubmit = (event) => {
  event.preventDefault()
  SENDERS[event.submitter.textContent]()
}

Object.assign(window, { axios, devtools, logged, send, store })
