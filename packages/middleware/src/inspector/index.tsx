import { render } from 'preact'
import type { Devtools } from '../devtools'
import { Inspector } from './inspector'
import { KeptState } from './use-kept-state'
import css from './styles.css'

/** The options of `mountInspector`. */
export interface InspectorOptions {
  /**
   * Whether the panel starts open.
   * @default false
   */
  open?: boolean | undefined
}

/**
 * Docks the request inspector at the bottom of the page, inside a shadow root. Without a
 * `document`, as on a server, it does nothing.
 *
 * @returns The function that removes it again.
 * @example if (process.env.NODE_ENV !== 'production') mountInspector(devtools)
 */
export function mountInspector(
  devtools: Devtools,
  { open = false }: InspectorOptions = {},
): () => void {
  if (typeof devtools?.records !== 'function')
    throw new TypeError('mountInspector takes what createDevtools() returns.')
  if (typeof document === 'undefined') return () => {}

  const host = document.createElement('courier-inspector')
  const root = host.attachShadow({ mode: 'open' })
  // Unlike a <style>, an adopted sheet passes a strict content security policy.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync?.(css)
  root.adoptedStyleSheets = [sheet]
  // Typing in the panel must not trigger the page's shortcuts.
  for (const type of ['keydown', 'keyup', 'keypress'])
    host.addEventListener(type, (event) => event.stopPropagation())
  // It goes after the body, so that the body's own layout has no new child to place.
  document.documentElement.append(host)
  render(
    <KeptState.Provider value={new Map()}>
      <Inspector devtools={devtools} startsOpen={open} />
    </KeptState.Provider>,
    root,
  )

  return () => {
    render(null, root)
    host.remove()
  }
}
