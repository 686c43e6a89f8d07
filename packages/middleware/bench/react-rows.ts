import { createElement, useEffect } from 'react'
import { createRoot } from 'react-dom/client'
import type { App } from './react-contenders'

export interface Mounting {
  /** Milliseconds from the call of `render` until the last row has shown its data. */
  time: number
  rendersPerRow: number
  unmount(): void
}

/** @param idOf The id that each row fetches. By default each has its own. */
export async function mountRows(
  app: App,
  count: number,
  idOf = (row: number) => row,
): Promise<Mounting> {
  let renders = 0
  let missing = count
  let onComplete: () => void
  const complete = new Promise<void>((resolve) => (onComplete = resolve))

  function Row({ id }: { id: number }): unknown {
    renders++
    const item = app.useItem(id)
    useEffect(() => {
      if (item && --missing === 0) onComplete()
    }, [item])
    return createElement('li', null, item ? item.id : 'Loading')
  }

  const ids = Array.from({ length: count }, (_, row) => idOf(row))
  const rows = ids.map((id, key) => createElement(Row, { key, id }))
  const container = document.createElement('ul')
  const root = createRoot(container)
  const start = performance.now()
  root.render(app.wrap(rows))
  await complete
  const time = performance.now() - start

  if (container.textContent !== ids.join('')) throw new Error('A row shows the wrong data.')
  function unmount(): void {
    root.unmount()
    app.clear?.()
  }
  return { time, rendersPerRow: renders / count, unmount }
}
