import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const REPORT_USAGE = `data:text/javascript,process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())))`

export const own = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url))

/** Runs the built command once, and measures its process. */
export function generate(
  document: string,
  out: string,
): Record<'seconds' | 'cpu' | 'megabytes', number> {
  rmSync(out, { force: true })
  const args = ['--import', REPORT_USAGE, own('bin/courier-openapi.js'), document, '--out', out]
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0) throw new Error(stderr)
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stdout.trim().split('\n').at(-1)!)
  return { seconds, cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: (maxRSS * 1024) / 1e6 }
}
