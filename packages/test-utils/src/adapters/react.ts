/*
 * React warns of updates outside `act`, and inside it holds them back until it ends. A wait needs
 * neither: it lets React render by itself, and runs what an `act` around the wait has held back.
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

/** Whether components may be on show. */
export const mayRender = (): boolean =>
  typeof document !== 'undefined' || scope.IS_REACT_ACT_ENVIRONMENT !== undefined

function loadReact(): ReactInternals {
  try {
    return load('react') as ReactInternals
  } catch {
    return {}
  }
}

/** What an open `act` has held back, in React 19 or 18. */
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

/** Returns whether there was anything to render. */
export function renderHeldBack(): boolean {
  const tasks = actQueue()?.splice(0) ?? []
  for (const task of tasks) {
    // A task returns the rest of its work. Being overdue keeps it from yielding again.
    for (let rest: Task | null = task; rest;) rest = rest(true)
  }
  return tasks.length > 0
}
