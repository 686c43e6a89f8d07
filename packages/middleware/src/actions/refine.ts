import type { RequestSpec } from './spec'
import type { SchemaIssue } from './standard-schema'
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
      const issues = Array.from(result.issues, toPlainIssue)
      return failed('invalid', { reply, reason: issues[0], body: issues })
    }
    return { ...outcome, data: transform ? await transform(result.value, reply) : result.value }
  } catch (error) {
    return failed('invalid', { reply, reason: error })
  }
}

/** Schema libraries attach inputs and functions to their issues, which do not belong in an action. */
const toPlainIssue = ({ message, path = [] }: SchemaIssue): SchemaIssue => ({
  message,
  path: Array.from(path, (step) => (typeof step === 'object' ? step.key : step)),
})
