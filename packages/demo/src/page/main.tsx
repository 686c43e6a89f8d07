import { mountInspector } from '@redux-courier/middleware/inspector'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app'
import { devtools } from './devtools'
import { ignoreDoubleClicks } from './double-click'
import { SimulatedXhr } from './network/simulated-xhr'
import './styles/index.css'

globalThis.XMLHttpRequest = SimulatedXhr

// Vite reloads the page when its server comes back, which would lose what the user has typed. It
// waits for this listener first, so a promise that never resolves keeps the page as it is.
import.meta.hot?.on('vite:ws:disconnect', () => new Promise(() => {}))

const root = document.getElementById('root')!
ignoreDoubleClicks(root)
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
mountInspector(devtools)
