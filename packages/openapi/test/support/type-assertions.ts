/** Goes before a test's code, and gives it `api`, `same<A, B>(true)` and `fits<T>(value)`. */
export const PRELUDE = `
import * as api from './api'
void api
type Flat<T> = T extends unknown[] | Blob ? T : T extends object ? { [K in keyof T]: Flat<T[K]> } : T
type Same<A, B> = [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A] ? true : false
export const same = <A, B>(verdict: Same<Flat<A>, Flat<B>>) => verdict
export const fits = <T>(value: T) => value
`
