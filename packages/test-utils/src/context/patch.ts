/** Replaces properties of shared objects, and puts them back. */
export interface Patches {
  /** Wraps the current value, unless that is missing or is a wrapper of ours already. */
  wrap<Owner extends object, Name extends keyof Owner>(
    owner: Owner,
    name: Name,
    wrapper: (inner: Owner[Name]) => Owner[Name] & object,
  ): void
  undo(): void
}

export function createPatches(): Patches {
  const wrappers = new WeakSet<object>()
  const undos: (() => void)[] = []
  return {
    wrap(owner, name, wrapper) {
      const inner = owner[name]
      if (!inner || wrappers.has(inner)) return
      const original = Object.getOwnPropertyDescriptor(owner, name)
      const value = wrapper(inner)
      wrappers.add(value)
      const enumerable = original?.enumerable
      Object.defineProperty(owner, name, { value, enumerable, writable: true, configurable: true })
      undos.push(() => {
        // If the test has put in a stub of its own since, that is not ours to remove.
        if (owner[name] !== value) return
        if (original) Object.defineProperty(owner, name, original)
        else delete owner[name]
      })
    },
    undo() {
      for (const undo of undos.splice(0).reverse()) undo()
    },
  }
}

/** A function that keeps the properties of `inner`, by which spies and fake timers are recognised. */
export function intercept<Inner extends (...args: never[]) => unknown>(
  inner: Inner,
  call: (args: unknown[], proceed: (...args: unknown[]) => unknown) => unknown,
): Inner {
  return new Proxy(inner, {
    apply: (_, self, args: unknown[]) =>
      call(args, (...given) => Reflect.apply(inner, self, given)),
  })
}
