import type { RequestSpec } from '../actions/spec'
import { failed, type Outcome, type Succeeded } from '../http/outcome'

/** Passes the data through `schema`, then `transform`. */
export async function refine(
  { schema, transform }: RequestSpec,
  outcome: Succeeded,
): Promise<Outcome> {
  const { data, reply } = outcome
  try {
    const result = schema ? await schema['~standard'].validate(data) : { value: data }
    if (result.issues) {
      // Libraries hang inputs and functions on their issues, and those do not belong in an action.
      const issues = Array.from(result.issues, ({ message, path = [] }) => ({
        message,
        path: Array.from(path, (step) => (step as { key?: PropertyKey }).key ?? step),
      }))
      return failed('invalid', reply, issues[0], issues)
    }
    return { ...outcome, data: transform ? await transform(result.value, reply) : result.value }
  } catch (error) {
    return failed('invalid', reply, error)
  }
}
