/*
 * Every history of a small flow, found by trying each event at each millisecond. It shares no code
 * and no method with the scheduler.
 *
 * A flow is a list of steps, and a step a list of tasks. A task with a `delay` is a timer, and any
 * other a request. When it ends, its `next` tasks start. One that `cancels` first clears that timer.
 * It gives up once it has more histories than `most`.
 */
export function enumerate({ steps, latency, overtake, faults, maxFaults }, most) {
  const histories = new Set()
  const seen = new Set()

  function start(state, tasks) {
    if (!tasks.length) return go(state)
    const [task, ...rest] = tasks
    const timers = state.timers.filter(({ task: { name } }) => name !== task.cancels)
    if (task.delay)
      return start({ ...state, timers: [...timers, { task, left: task.delay }] }, rest)
    for (const fault of ['', ...(state.faults < maxFaults ? faults : [])]) {
      const isHandled = !overtake || fault === '500' || fault === 'broken'
      const requests = [...state.requests, { task, fault, isHandled, left: latency }]
      start({ ...state, timers, requests, faults: state.faults + Number(!!fault) }, rest)
    }
  }

  function go(state) {
    const { log, taken, timers, requests } = state
    if (histories.size > most) return
    const key = JSON.stringify(state, (name, value) => (name === 'task' ? value.name : value))
    if (seen.has(key)) return
    seen.add(key)
    if (taken === steps.length && !timers.length && !requests.length) histories.add(log.join(' '))

    const after = (event, changes) => ({ ...state, ...changes, log: [...log, event] })
    if (taken < steps.length) start(after(`step${taken}`, { taken: taken + 1 }), steps[taken])

    for (const request of requests) {
      const { task, fault, isHandled } = request
      if (isHandled) {
        const others = requests.filter((each) => each !== request)
        start(after(task.name + fault, { requests: others }), task.next)
      } else {
        const now = requests.map((each) => (each === request ? { ...each, isHandled: true } : each))
        go(after(`handle-${task.name}`, { requests: now }))
      }
    }

    const due = timers.find(({ left }) => !left)
    if (due) {
      start(after(due.task.name, { timers: timers.filter((each) => each !== due) }), due.task.next)
    } else if (requests.every(({ left }) => left)) {
      const older = (each) => ({ ...each, left: each.left - 1 })
      go({ ...state, timers: timers.map(older), requests: requests.map(older) })
    }
  }

  go({ log: [], taken: 0, timers: [], requests: [], faults: 0 })
  return [...histories].sort()
}
