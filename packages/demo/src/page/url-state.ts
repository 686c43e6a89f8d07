/* State that is kept in the URL's query, so that a reload, Back and a shared link restore it. */
import { useSyncExternalStore } from 'react'

type Params = Record<string, string>

function subscribe(onChange: () => void): () => void {
  addEventListener('popstate', onChange)
  return () => removeEventListener('popstate', onChange)
}

/** The current URL with these parameters changed. An empty string removes one. */
export function hrefWith(changes: Params): string {
  const url = new URL(location.href)
  for (const [name, value] of Object.entries(changes)) {
    if (value) url.searchParams.set(name, value)
    else url.searchParams.delete(name)
  }
  return url.pathname + url.search
}

export function navigate(changes: Params, { replace = false } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', hrefWith(changes))
  dispatchEvent(new PopStateEvent('popstate'))
}

/** A parameter's value, or an empty string. */
export const useUrlParam = (name: string): string =>
  useSyncExternalStore(subscribe, () => new URLSearchParams(location.search).get(name) ?? '')

/** One of `choices`. An unknown value in the URL means `fallback`, which defaults to the first. */
export function useUrlChoice<Choice>(
  name: string,
  choices: readonly Choice[],
  idOf: (choice: Choice) => string,
  fallback = choices[0]!,
): [Choice, (choice: Choice) => void] {
  const id = useUrlParam(name)
  return [
    choices.find((choice) => idOf(choice) === id) ?? fallback,
    (choice) => navigate({ [name]: idOf(choice) }),
  ]
}
