import { useSyncExternalStore } from 'react'

function subscribe(onChange: () => void): () => void {
  addEventListener('popstate', onChange)
  return () => removeEventListener('popstate', onChange)
}

export function hrefWith(name: string, value: string): string {
  const params = new URLSearchParams(location.search)
  params.set(name, value)
  return `?${params}`
}

/** One of `choices`, kept in the URL's query. An unknown value means the first. */
export function useUrlChoice<Choice>(
  name: string,
  choices: readonly Choice[],
  idOf: (choice: Choice) => string,
): [Choice, (choice: Choice) => void] {
  const id = new URLSearchParams(useSyncExternalStore(subscribe, () => location.search)).get(name)
  function choose(choice: Choice): void {
    history.pushState(null, '', hrefWith(name, idOf(choice)))
    dispatchEvent(new PopStateEvent('popstate'))
  }
  return [choices.find((choice) => idOf(choice) === id) ?? choices[0]!, choose]
}
