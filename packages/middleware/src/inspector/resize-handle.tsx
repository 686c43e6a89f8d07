import type { VNode } from 'preact'

const MIN_HEIGHT = 160
const KEY_STEPS: Record<string, number> = { ArrowUp: 40, ArrowDown: -40 }

export function ResizeHandle({
  height,
  onResize,
}: {
  height: number
  onResize(height: number): void
}): VNode {
  const resize = (wanted: number): void =>
    onResize(Math.round(Math.max(MIN_HEIGHT, Math.min(wanted, innerHeight))))
  return (
    <div
      class="handle"
      role="separator"
      tabIndex={0}
      aria-label="Panel height"
      aria-valuenow={height}
      aria-valuemin={MIN_HEIGHT}
      aria-valuemax={Math.max(innerHeight, height)}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientY }) =>
        currentTarget.hasPointerCapture(pointerId) && resize(innerHeight - clientY)
      }
      onKeyDown={(event) => {
        const step = KEY_STEPS[event.key]
        if (!step) return
        event.preventDefault()
        resize(height + step)
      }}
    />
  )
}
