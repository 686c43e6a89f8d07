import { createApp } from './server/app'
import { openDatabase } from './server/database'
import { listen } from './server/listen'
import { seed } from './server/seed'
import { readSettings } from './server/settings'
import { tour } from './tour'

try {
  const { port, databaseFile } = readSettings(process.env)
  const { url } = await listen(createApp(openDatabase(databaseFile, seed)), port)
  await tour(`${url}/api`)
  console.log(`Redux Courier demo: ${url}`)
} catch (error) {
  console.error((error as Error).message)
  process.exit(1)
}
