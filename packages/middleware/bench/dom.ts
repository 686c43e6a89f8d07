/* Import this first: libraries look for a browser as they load. */
import { JSDOM } from 'jsdom'

const { window } = new JSDOM('', { pretendToBeVisual: true })
Object.assign(globalThis, { window, document: window.document })
for (const name of ['navigator', 'requestAnimationFrame'] as const) {
  if (!(name in globalThis)) Object.assign(globalThis, { [name]: window[name] })
}
