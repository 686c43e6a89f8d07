/* Jest and Vitest keep their snapshots' mode in the same private field. */

/** Keeps the runner from writing snapshots, even if a script passes it `--update`. */
export function forbidSnapshotWrites({ snapshotState }: { snapshotState?: object }): void {
  if (snapshotState) Reflect.set(snapshotState, '_updateSnapshot', 'none')
}
