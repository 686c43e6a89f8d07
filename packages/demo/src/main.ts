import { createApp } from './server/app'
import { openDatabase } from './server/database'
import { listen } from './server/listen'
import { servePage } from './server/page'
import { seed } from './server/seed'
import { readSettings } from './server/settings'

try {
  const { port, databaseFile } = readSettings(process.env)
  const app = createApp(openDatabase(databaseFile, seed))
  const { url, server } = await listen(app, port)
  app.use(await servePage(server))
  console.log(`Redux Courier demo: ${url}`)
} catch (error) {
  console.error((error as Error).message)
  process.exit(1)
}
