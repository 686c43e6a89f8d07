import { createDevtools } from '@redux-courier/middleware/devtools'

/** One recorder for every store of this tab. */
export const devtools = createDevtools({ limit: 5000 })
