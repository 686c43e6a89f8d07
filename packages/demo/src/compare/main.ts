import { createApp } from '../server/app'
import { openDatabase } from '../server/database'
import { listen } from '../server/listen'
import { report } from './report'
import { runScenario, type Comparison } from './run-scenario'
import { SCENARIOS } from './scenarios'

const server = await listen(createApp(openDatabase(':memory:')), 0)
const comparisons: Comparison[] = []
for (const scenario of SCENARIOS) comparisons.push(await runScenario(scenario, `${server.url}/api`))
await server.close()

const { text, exitCode } = report(comparisons)
console.log(text)
process.exitCode = exitCode
