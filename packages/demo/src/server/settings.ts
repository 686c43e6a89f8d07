import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export interface Settings {
  port: number
  databaseFile: string
}

export function readSettings({ PORT, DEMO_DB, INIT_CWD = '' }: NodeJS.ProcessEnv): Settings {
  if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) < 65_536)) {
    throw new Error(`PORT must be a number from 0 to 65535, not "${PORT}".`)
  }
  return {
    port: Number(PORT || 5173),
    // pnpm runs scripts in their package, and keeps the user's working directory in INIT_CWD.
    databaseFile: DEMO_DB
      ? resolve(INIT_CWD, DEMO_DB)
      : fileURLToPath(new URL('../../data/expenses.db', import.meta.url)),
  }
}
