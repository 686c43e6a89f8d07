/* How each implementation handles each scenario. Text in backticks is shown as code. */

export interface Explanation {
  /** What the highlighted source does, in one sentence. */
  how: string
  /** What that costs, and what it gives in return. */
  cost: string
}

/** By the scenario's id, and then by the implementation's folder. */
export const EXPLANATIONS: Record<string, Record<string, Explanation>> = {
  success: {
    thunk: {
      how: 'The thunk dispatches STARTED, calls the API, and dispatches the result when the promise settles.',
      cost: 'You write the three dispatches, but they are plain JavaScript, and the caller can await the result.',
    },
    saga: {
      how: 'The component dispatches a plain action, and a watcher starts a task that `put`s STARTED, `call`s the API and `put`s the result.',
      cost: 'Components need not know what their action triggers, but they cannot await it, and `yield` loses the result’s type.',
    },
    middleware: {
      how: 'The action describes the request, and the middleware sends it and dispatches STARTED and SUCCESS.',
      cost: 'There is no control flow to write, but a flow of several steps still needs a thunk or a saga around it.',
    },
    'create-async-thunk': {
      how: '`createAsyncThunk` dispatches `pending` and `fulfilled` around your promise.',
      cost: 'It saves the dispatches and types them, and leaves the request itself to you.',
    },
    'rtk-query': {
      how: 'The endpoint describes the request, and RTK Query keeps its status and data in a cache.',
      cost: 'You write no reducer, and the data lives in its cache instead of your own slices.',
    },
    tutorial: {
      how: 'It dispatches STARTED, awaits `fetch`, and dispatches SUCCESS.',
      cost: 'It is the shortest thunk, and it is right only as long as nothing goes wrong.',
    },
  },
  'server-error': {
    thunk: {
      how: 'A helper throws unless `response.ok`, and the promise’s rejection handler dispatches FAILURE.',
      cost: 'You must keep the SUCCESS dispatch out of the `catch`, or a reducer’s bug looks like a failed request.',
    },
    saga: {
      how: 'The same helper throws, redux-saga throws the error into the generator, and `catch` turns it into FAILURE.',
      cost: 'Every task needs its `catch`, because an uncaught error ends the root saga and all its watchers.',
    },
    middleware: {
      how: 'A status outside 200–299 becomes FAILURE, with the status and the server’s body.',
      cost: 'It takes no code, but your reducers get the middleware’s shape of failure.',
    },
    'create-async-thunk': {
      how: 'A helper throws unless `response.ok`, and `rejectWithValue` carries the details to the reducer.',
      cost: 'Without `rejectWithValue`, the status and the body are stripped from the error.',
    },
    'rtk-query': {
      how: '`fetchBaseQuery` checks the status, and puts the error into the cache entry.',
      cost: 'It takes no code, but the error is a union of several shapes that you must narrow.',
    },
    tutorial: {
      how: 'It parses any response as the list, and dispatches SUCCESS.',
      cost: 'The page gets an error message where it expects rows.',
    },
  },
  flaky: {
    thunk: {
      how: 'A `for` loop awaits each attempt, and sleeps before the next one.',
      cost: 'It reads like any async code, but you must pass a signal to both the request and the sleep to stop it.',
    },
    saga: {
      how: 'The same loop uses `call` and `delay`, and stops wherever it is when its task is cancelled.',
      cost: 'It needs no signal, but you write it yourself, since the built-in `retry` effect repeats every error.',
    },
    middleware: {
      how: 'The `retry` option repeats network errors, timeouts and transient statuses, and dispatches only the final result.',
      cost: 'It is one line, and you must know which methods and statuses it covers.',
    },
    'create-async-thunk': {
      how: 'It has no retries, so it uses the thunk’s `for` loop.',
      cost: 'The loop and its abortable sleep are yours to write and test.',
    },
    'rtk-query': {
      how: 'The `retry` wrapper repeats the base query while `retryCondition` allows it.',
      cost: 'You write the condition, since the default repeats every error.',
    },
    tutorial: {
      how: 'It tries once, and dispatches FAILURE.',
      cost: 'The user must retry by hand.',
    },
  },
  timeout: {
    thunk: {
      how: '`AbortSignal.timeout` aborts the attempt, and `AbortSignal.any` combines it with the caller’s signal.',
      cost: 'The platform does the work, but you must check which of the two signals fired.',
    },
    saga: {
      how: '`race` runs the request against a `delay`, and `finally` aborts the `fetch` if it lost.',
      cost: '`race` works for any effect, but it does not stop a `fetch`, so you still need an `AbortController`.',
    },
    middleware: {
      how: 'The `timeout` option aborts each attempt, and the last one ends as a FAILURE of kind `timeout`.',
      cost: 'The limit is for each attempt, so retries multiply the wait.',
    },
    'create-async-thunk': {
      how: 'It has no timeout, so it uses the thunk’s `AbortSignal.timeout`.',
      cost: 'You must check which of the two signals fired.',
    },
    'rtk-query': {
      how: 'The `timeout` option of `fetchBaseQuery` aborts each attempt.',
      cost: 'The limit is for each attempt, so retries multiply the wait.',
    },
    tutorial: {
      how: 'It awaits `fetch` without a signal.',
      cost: 'The spinner runs until the browser gives up.',
    },
  },
  cancel: {
    thunk: {
      how: 'A second thunk aborts the `AbortController` that the search left behind.',
      cost: 'A promise cannot be cancelled, so the controller lives outside the store, and its signal is passed down by hand.',
    },
    saga: {
      how: '`takeLatest` also takes CANCEL_LIST, so that action cancels the running task, and `finally` aborts its `fetch`.',
      cost: 'Any action can cancel any task, which is what sagas do best, but clean-up must go in `finally`.',
    },
    middleware: {
      how: '`abortRequests` aborts the requests of a type, and each ends as a FAILURE of kind `aborted`.',
      cost: 'Your reducer must tell an abort from an error.',
    },
    'create-async-thunk': {
      how: 'A second thunk aborts the `AbortController` that the search left behind.',
      cost: 'Its own `promise.abort()` would work too, if the caller keeps the promise and you pass on the `signal`.',
    },
    'rtk-query': {
      how: 'The running query is looked up by its argument, and aborted.',
      cost: 'The abort is stored as that query’s error, for every component that uses it.',
    },
    tutorial: {
      how: 'It has nothing to cancel the request with.',
      cost: 'The results appear anyway.',
    },
  },
  'out-of-order': {
    thunk: {
      how: 'Each search aborts the previous search’s `AbortController` before it starts.',
      cost: 'Thunks know nothing of each other, so you keep that controller yourself, outside the store.',
    },
    saga: {
      how: '`takeLatest` cancels the previous task, so its response can never reach the reducer.',
      cost: 'One word prevents the race, but the old `fetch` runs on unless `finally` aborts it.',
    },
    middleware: {
      how: "`concurrency: 'latest'` aborts the previous request of the same type.",
      cost: 'It is one line, but the choice is limited to the built-in policies.',
    },
    'create-async-thunk': {
      how: 'Each search aborts the previous search’s `AbortController` before it starts.',
      cost: 'You keep that controller yourself, or else compare `requestId` in the reducer.',
    },
    'rtk-query': {
      how: 'Each search has its own cache entry, and the page reads only the current one.',
      cost: 'The old request runs to its end, and its result is there if the user goes back to it.',
    },
    tutorial: {
      how: 'Every response dispatches SUCCESS, so the last one to arrive wins.',
      cost: 'The list answers a search that the user has left behind.',
    },
  },
  'overlapping-edits': {
    thunk: {
      how: 'A map holds each expense’s last promise, and the next edit is chained onto it.',
      cost: 'It takes a few lines, but the chain must survive a rejection, and the map must be cleaned up.',
    },
    saga: {
      how: 'A map holds each expense’s last task, and the next edit `join`s it before it sends.',
      cost: 'This is no shorter than promises. `actionChannel` would be, but it makes one queue for all expenses.',
    },
    middleware: {
      how: "`concurrency: 'queue'` sends requests that share a `key` one at a time.",
      cost: 'The second edit waits for the first, as it does in any queue.',
    },
    'create-async-thunk': {
      how: 'It has no queue, so it uses the thunk’s chain of promises.',
      cost: 'The chain must survive a rejection, and the map must be cleaned up.',
    },
    'rtk-query': {
      how: 'It sends both edits at once, and its tags then fetch what the server kept.',
      cost: 'The page is truthful, but the older edit wins unless you disable Save while one is loading.',
    },
    tutorial: {
      how: 'It sends both edits at once.',
      cost: 'The server keeps the older one, and the page shows it.',
    },
  },
  'sign-out': {
    thunk: {
      how: 'The sign-out thunk aborts every controller that the client holds, and then clears the store.',
      cost: 'Each new kind of request must use one of those signals, or it outlives the session.',
    },
    saga: {
      how: 'All watchers run inside one `session` task, which loses a `race` to SIGN_OUT and takes its children with it.',
      cost: 'New tasks are covered without further code, as long as they are started with `fork` and not `spawn`.',
    },
    middleware: {
      how: '`resetRequests` aborts every request that the middleware is running or has queued.',
      cost: 'It knows only requests, so a thunk’s own timers and promises carry on.',
    },
    'create-async-thunk': {
      how: 'The sign-out thunk aborts every controller that the client holds, and then clears the store.',
      cost: 'Each new kind of request must use one of those signals, or it outlives the session.',
    },
    'rtk-query': {
      how: '`resetApiState` aborts the running queries, and empties the cache.',
      cost: 'You dispatch it for each API, and clear your own slices yourself.',
    },
    tutorial: {
      how: 'It clears the store, and lets the request carry on.',
      cost: 'The previous user’s data comes back.',
    },
  },
  'lost-reply': {
    thunk: {
      how: 'The write carries an `Idempotency-Key`, and the retry loop sends it again if no response came.',
      cost: 'The server must remember keys. The thunk only has to reuse one.',
    },
    saga: {
      how: 'The task passes the write’s `Idempotency-Key` to the retry loop, which sends it again if no response came.',
      cost: 'A saga has no advantage here, since the server and the key do the work.',
    },
    middleware: {
      how: 'A write that has an `Idempotency-Key` is retried, and `statuses: []` limits that to missing responses.',
      cost: 'The server must remember keys, and surviving a reload takes the outbox plugin.',
    },
    'create-async-thunk': {
      how: 'The write carries an `Idempotency-Key`, and the retry loop sends it again if no response came.',
      cost: 'The server must remember keys, and the loop is yours.',
    },
    'rtk-query': {
      how: 'The mutation carries an `Idempotency-Key`, and `retry` sends it again if no response came.',
      cost: 'The server must remember keys, and you opt in for each endpoint.',
    },
    tutorial: {
      how: 'It sends no key, and reports a failure for an expense that was saved.',
      cost: 'The user adds it again, and it is stored twice.',
    },
  },
}
