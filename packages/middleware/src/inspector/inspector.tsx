import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { Devtools } from '../devtools'
import { Panel } from './panel'
import { ResizeHandle } from './resize-handle'
import { RuleChips } from './rules'

/** The launcher or the docked panel. While it is closed, only the fault rules are watched. */
export function Inspector({
  devtools,
  startsOpen,
}: {
  devtools: Devtools
  startsOpen: boolean
}): VNode {
  const [isOpen, setOpen] = useState(startsOpen)
  const [height, setHeight] = useState(420)
  const dock = useRef<HTMLElement>(null)
  const wasToggled = useRef(false)

  function toggle(): void {
    wasToggled.current = true
    setOpen(!isOpen)
  }
  useLayoutEffect(() => {
    if (wasToggled.current) dock.current?.querySelector<HTMLElement>('[data-first]')?.focus()
  }, [isOpen])

  if (!isOpen) {
    return (
      <aside key="closed" class="launcher" aria-label="Request inspector" ref={dock}>
        <RuleChips devtools={devtools} />
        <button class="primary" data-first onClick={toggle}>
          Requests
        </button>
      </aside>
    )
  }
  return (
    // As high as the panel, so that the end of the page can be scrolled into view.
    <div style={{ height: `${height}px` }}>
      <aside
        class="dock"
        aria-label="Request inspector"
        style={{ height: `${height}px` }}
        ref={dock}
        onKeyDown={({ key }) => key === 'Escape' && toggle()}
      >
        <ResizeHandle height={height} onResize={setHeight} />
        <Panel devtools={devtools} onClose={toggle} />
      </aside>
    </div>
  )
}
