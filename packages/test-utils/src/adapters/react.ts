/*
 * React warns of updates outside `act`, and inside `act` it queues them until the end. Neither suits
 * a wait, which lets React render by itself, and runs whatever a surrounding `act` has queued.
 */
import { load } from '../context/platform'

type Task = (didTimeout: boolean) => Task | null

interface ReactInternals {
  __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?: { actQueue: Task[] | null }
  __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED?: {
    ReactCurrentActQueue?: { current: Task[] | null }
  }
}

const scope = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }
let react: ReactInternals | undefined
let waits = 0
let wasActEnvironment = false

/** Whether the test may have rendered components. */
export const mayRender = (): boolean =>
  typeof document !== 'undefined' || scope.IS_REACT_ACT_ENVIRONMENT !== undefined

function loadReact(): ReactInternals {
  try {
    return load('react') as ReactInternals
  } catch {
    return {}
  }
}

/** The tasks that an open `act` has queued, in React 19 or 18. Older versions have no such queue. */
function actQueue(): Task[] | null | undefined {
  if (!scope.IS_REACT_ACT_ENVIRONMENT) return undefined
  react ??= loadReact()
  return (
    react.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?.actQueue ??
    react.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED?.ReactCurrentActQueue?.current
  )
}

/** Lets React render without `act`, until the returned function is called. */
export function allowRendering(): () => void {
  waits++
  if (scope.IS_REACT_ACT_ENVIRONMENT && !actQueue()) {
    wasActEnvironment = true
    scope.IS_REACT_ACT_ENVIRONMENT = false
  }
  return () => {
    if (--waits || !wasActEnvironment) return
    wasActEnvironment = false
    scope.IS_REACT_ACT_ENVIRONMENT = true
  }
}

/** Runs the tasks that `act` has queued, and returns whether there were any. */
export function flushActQueue(): boolean {
  const tasks = actQueue()?.splice(0) ?? []
  for (const task of tasks) {
    // A task returns the rest of its work. Telling it that it is overdue stops it from yielding.
    for (let rest: Task | null = task; rest;) rest = rest(true)
  }
  return tasks.length > 0
}
