import { JSDOM } from 'jsdom'

/** Gives Node as much of a browser as React and the contenders look for. */
export function installDom(): void {
  const { window } = new JSDOM('', { pretendToBeVisual: true })
  Object.assign(globalThis, { window, document: window.document })
  for (const name of ['navigator', 'requestAnimationFrame'] as const) {
    if (!(name in globalThis)) Object.assign(globalThis, { [name]: window[name] })
  }
}
