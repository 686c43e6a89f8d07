import { isolate } from '../../values/isolate'
import { shareStructure } from '../../values/structural-sharing'
import type { Overlay, Query } from '../query'
import type { QueryCache } from '../query-cache'
import { hasData, OPTIMISTIC, shownData, type Stored } from '../results/stored'
import { mapParts, partsOf, type Part, type Target } from './targets'

/** A write with `optimistic` updates. */
export interface Write {
  readonly targets: readonly Target[]
  /** By `Date.now()`. */
  readonly startedAt: number
  status: 'pending' | 'blocked' | 'succeeded' | 'failed'
}

/** What one write does to one result. Its maps are by the name of a part. */
interface Layer {
  readonly write: Write
  /** The parts that were first loaded during the write, and so may include it already. */
  readonly excluded: Set<string>
  /** An update runs again only if the data under it changes, so it may generate a temporary id. */
  readonly last: Map<string, { before: unknown; after: unknown }>
}

/** The optimistic updates on one result, in the order of their writes. */
export class Layers implements Overlay {
  private layers: Layer[] = []

  constructor(
    private readonly cache: QueryCache,
    private readonly query: Query,
  ) {}

  get isEmpty(): boolean {
    return this.layers.length === 0
  }

  has(write: Write): boolean {
    return this.layers.some((layer) => layer.write === write)
  }

  /** @param isDataNewer Whether the stored data arrived after the write had started. */
  add(write: Write, isDataNewer = false): void {
    const excluded = new Set(isDataNewer ? this.namesIn(this.query.find()) : [])
    this.layers.push({ write, excluded, last: new Map() })
  }

  holdsReadsBack(): boolean {
    return this.layers.some(({ write }) => write.status === 'pending')
  }

  exclude(before: Stored | undefined, after: Stored): void {
    const known = this.namesIn(before)
    for (const name of this.namesIn(after)) {
      if (!known.includes(name)) for (const { excluded } of this.layers) excluded.add(name)
    }
  }

  apply(stored: Stored): Stored {
    if (!hasData(stored)) return stored
    return { ...stored, [OPTIMISTIC]: { data: this.dataWith(this.layers, stored) } }
  }

  /**
   * Removes the layers of ended writes, and returns the result with the successful ones folded into
   * its data. A success behind a pending write stays a layer, so that their order holds.
   */
  settle(): Stored | undefined {
    const firstPending = this.layers.findIndex(({ write }) => write.status === 'pending')
    const folded = this.layers.filter(
      ({ write }, index) =>
        write.status === 'succeeded' && (firstPending < 0 || index < firstPending),
    )
    this.layers = this.layers.filter(
      (layer) => layer.write.status !== 'failed' && !folded.includes(layer),
    )
    const stored = this.query.find()
    if (!hasData(stored)) return undefined
    if (folded.length === 0) return stored
    return { ...stored, data: this.dataWith(folded, stored), isStale: true }
  }

  /** Whatever is equal to what is on screen keeps its identity. */
  private dataWith(layers: readonly Layer[], stored: Stored): unknown {
    const data = mapParts(this.cache, this.query, stored, (own, part) =>
      layers.reduce((under, layer) => applyLayer(layer, under, part), own),
    )
    const shown = this.query.find()
    return shareStructure(shown && shownData(shown), data)
  }

  private namesIn(stored: Stored | undefined): string[] {
    return hasData(stored) ? partsOf(this.cache, this.query, stored).map(({ key }) => key.name) : []
  }
}

function applyLayer({ write, excluded, last }: Layer, before: unknown, part: Part): unknown {
  const { name } = part.key
  if (excluded.has(name)) return before
  const known = last.get(name)
  if (known && known.before === before) return known.after
  let after = before
  // An update that throws is logged and left out. Its write is still sent.
  for (const target of write.targets) isolate(() => (after = target.change(after, part)))
  last.set(name, { before, after })
  return after
}
