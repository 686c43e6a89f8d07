export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

export const isString = (value: unknown): value is string => typeof value === 'string'

export const isFunction = (value: unknown): value is (...args: never[]) => unknown =>
  typeof value === 'function'

/** Reads the class tag. Unlike `instanceof`, it holds across realms such as iframes and jsdom. */
export const isTagged = (value: unknown, tag: RegExp): boolean => tag.test({}.toString.call(value))
