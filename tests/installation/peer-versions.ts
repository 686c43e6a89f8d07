import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './run'

/** For each outside peer of a package, the lowest version of each alternative in its range. */
export function lowestPeers(name: string): Record<string, string[]> {
  const manifest = JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'))
  return Object.fromEntries(
    Object.entries<string>(manifest.peerDependencies)
      .filter(([peer]) => !peer.startsWith('@redux-courier/'))
      .map(([peer, range]) => [
        peer,
        range.split('||').map((part) => part.replace(/[\s^>=]/g, '')),
      ]),
  )
}
