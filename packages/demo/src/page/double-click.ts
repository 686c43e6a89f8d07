/*
 * A double click does one thing. After the first click the button may have changed, as from "Sign
 * out" to "Sign in", or the next row's Delete may have moved under the pointer. So no button can
 * guard itself, and the page drops the second click. A button with `data-repeatable` gets both.
 */

/** Taps are not counted in `detail` everywhere, so they are compared by time and place. */
const DOUBLE_TAP = { milliseconds: 400, pixels: 24 }

export function ignoreDoubleClicks(root: HTMLElement): void {
  let previous: MouseEvent | undefined

  const isSecondTap = (click: MouseEvent): boolean =>
    previous !== undefined &&
    (click as PointerEvent).pointerType === 'touch' &&
    click.timeStamp - previous.timeStamp < DOUBLE_TAP.milliseconds &&
    Math.hypot(click.x - previous.x, click.y - previous.y) < DOUBLE_TAP.pixels

  function drop(event: Event): void {
    if (!(event.target as Element).closest('button:not([data-repeatable])')) return
    event.preventDefault()
    event.stopImmediatePropagation()
  }

  function onClick(click: MouseEvent): void {
    if (click.detail > 1 || isSecondTap(click)) drop(click)
    previous = click
  }

  root.addEventListener('click', onClick, { capture: true })
  // An Enter key that is held down would click again and again.
  root.addEventListener('keydown', (key) => key.repeat && key.key === 'Enter' && drop(key), {
    capture: true,
  })
}
