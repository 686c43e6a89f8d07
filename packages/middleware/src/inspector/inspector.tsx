import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { Devtools } from '../devtools'
import { Panel } from './panel'
import { ResizeHandle } from './resize-handle'
import { RuleChips } from './rules'

/** On a narrow screen the list and the details are stacked, and need more room. */
const initialHeight = (): number => (innerWidth > 760 ? 420 : Math.round(innerHeight * 0.8))

/** The launcher or the docked panel. While it is closed, only the fault rules are watched. */
export function Inspector({
  devtools,
  startsOpen,
}: {
  devtools: Devtools
  startsOpen: boolean
}): VNode {
  const [isOpen, setOpen] = useState(startsOpen)
  const [height, setHeight] = useState(initialHeight)
  const dock = useRef<HTMLElement>(null)
  const wasToggled = useRef(false)

  function toggle(): void {
    wasToggled.current = true
    setOpen(!isOpen)
  }
  function focusFirst(): void {
    dock.current?.querySelector<HTMLElement>('[data-first]')?.focus()
  }
  useLayoutEffect(() => {
    if (wasToggled.current) focusFirst()
  }, [isOpen])

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing) return
    if (!(event.target instanceof HTMLInputElement)) return toggle()
    // It leaves the field, which the browser would otherwise empty.
    event.preventDefault()
    focusFirst()
  }

  if (!isOpen) {
    return (
      <div key="closed" class="launcher-space">
        <aside class="launcher" aria-label="Request inspector" ref={dock}>
          <RuleChips devtools={devtools} />
          <button class="primary" data-first onClick={toggle}>
            Requests
          </button>
        </aside>
      </div>
    )
  }
  return (
    // It is as high as the panel, so that the end of the page can be scrolled into view.
    <div style={{ height: `${height}px` }}>
      <aside
        class="dock"
        aria-label="Request inspector"
        style={{ height: `${height}px` }}
        ref={dock}
        onKeyDown={onKeyDown}
      >
        <ResizeHandle height={height} onResize={setHeight} />
        <Panel devtools={devtools} onClose={toggle} />
      </aside>
    </div>
  )
}
