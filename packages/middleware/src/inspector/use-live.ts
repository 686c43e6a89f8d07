import { useLayoutEffect, useState } from 'preact/hooks'
import type { Devtools } from '../devtools'

/** What `read` returns, updated at most once a frame. While it stays the same, nothing renders. */
export function useLive<Value>(devtools: Devtools, read: () => Value): Value {
  const [value, setValue] = useState(read)
  useLayoutEffect(() => {
    let frame = 0
    const renew = (): void => {
      frame = 0
      setValue(read())
    }
    const unsubscribe = devtools.subscribe(() => (frame ||= requestAnimationFrame(renew)))
    return () => {
      unsubscribe()
      cancelAnimationFrame(frame)
    }
  }, [devtools, read])
  return value
}

/** The time, which moves on only while `isRunning`. */
export function useNow(isRunning: boolean, interval = 200): number {
  const [, setTick] = useState(0)
  useLayoutEffect(() => {
    const timer = isRunning ? setInterval(() => setTick((tick) => tick + 1), interval) : undefined
    return () => clearInterval(timer)
  }, [isRunning, interval])
  return Date.now()
}
