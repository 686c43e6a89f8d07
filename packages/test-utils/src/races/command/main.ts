#!/usr/bin/env node
/* The `courier-races` command. Progress and errors go to stderr, so that stdout is the report alone. */
import { constants } from 'node:os'
import { CommandError } from './command-error'
import { findRaces } from './find-races'
import { formatReport } from './format-report'
import { parseOptions, USAGE } from './options'
import { toReport } from './report'

const EXIT = { noFindings: 0, findings: 1, couldNotLook: 2 }

async function main(signal: AbortSignal): Promise<number> {
  const options = parseOptions(process.argv.slice(2))
  if (!options) {
    console.log(USAGE)
    return 0
  }
  const search = await findRaces(options, { onProgress: console.error, signal })
  const report = toReport(search, options)
  console.log(options.json ? JSON.stringify(report, null, 2) : `\n${formatReport(report)}`)
  if (report.findings.length > 0) return EXIT.findings
  return report.explored > 0 ? EXIT.noFindings : EXIT.couldNotLook
}

const interruption = new AbortController()
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(name, () => interruption.abort(128 + constants.signals[name]))
}

process.exitCode = await main(interruption.signal).catch((error: unknown) => {
  if (interruption.signal.aborted) return interruption.signal.reason as number
  console.error(error instanceof CommandError ? `courier-races: ${error.message}` : error)
  return EXIT.couldNotLook
})
