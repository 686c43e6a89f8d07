import { IMPLEMENTATIONS, TUTORIAL } from '../implementations'
import { createApp } from '../server/app'
import { openDatabase } from '../server/database'
import { listen } from '../server/listen'
import { explore, type Explored } from './explore'
import { report } from './report'
import { runScenario, type Comparison } from './run-scenario'
import { SCENARIOS } from './scenarios'

const server = await listen(createApp(openDatabase(':memory:')), 0)
const comparisons: Comparison[] = []
for (const scenario of SCENARIOS) comparisons.push(await runScenario(scenario, `${server.url}/api`))
await server.close()

const explored: Explored[] = []
for (const contender of [...IMPLEMENTATIONS, TUTORIAL]) explored.push(await explore(contender))

const { text, exitCode } = report(comparisons, explored)
console.log(text)
process.exitCode = exitCode
