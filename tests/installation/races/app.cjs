/* A search box with a planted race, and its fixed twin, which ignores a response that is out of date. */
const { trackStore } = require('@redux-courier/test-utils/races')
const { configureStore, createAsyncThunk, createReducer, nanoid } = require('@reduxjs/toolkit')

const search = createAsyncThunk('search', (query, { extra: get }) => get(`/search?q=${query}`))

function createStore(get, { isFixed = false } = {}) {
  const reducer = createReducer({ answers: 0, byId: {} }, (builder) =>
    builder
      .addCase(search.pending, (state, { meta }) => {
        Object.assign(state, { query: meta.arg, requestId: meta.requestId })
      })
      .addCase(search.fulfilled, (state, { payload, meta }) => {
        // None of these is a race, though each differs between runs or between orders.
        state.answers++
        state.answeredAt = `${Date.now()} ${Math.random()}`
        state.byId[nanoid()] = payload
        state[`seen ${payload}`] = true
        if (!isFixed || meta.arg === state.query) state.result = payload
      }),
  )
  const store = configureStore({
    reducer,
    middleware: (getDefault) => getDefault({ thunk: { extraArgument: get } }),
  })
  return typeof window === 'undefined' ? trackStore(store) : store
}

/** Searches twice without waiting in between, and resolves when both searches have ended. */
const searchTwice = (store) =>
  Promise.all(['a', 'ab'].map((query) => store.dispatch(search(query))))

module.exports = { createStore, search, searchTwice }
