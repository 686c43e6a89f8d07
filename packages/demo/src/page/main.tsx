import { mountInspector } from '@redux-courier/middleware/inspector'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app'
import { devtools } from './devtools'
import './styles/base.css'
import './styles/expenses.css'
import './styles/compare.css'

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
mountInspector(devtools)
