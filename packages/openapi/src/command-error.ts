/** An expected failure. The command prints its message without a stack trace. */
export class CommandError extends Error {}

/** The command line itself is wrong. */
export class UsageError extends CommandError {}

/** The cause of an error of the file system or the network, in plain words where it is common. */
export function reasonOf(error: unknown): string {
  const { code, message, cause } = error as NodeJS.ErrnoException
  if (code === 'ENOENT') return 'there is no such file'
  if (code === 'EISDIR') return 'it is a folder'
  if (code === 'EACCES') return 'permission is denied'
  // The message of a `fetch` error is only "fetch failed", so use its cause.
  return (cause instanceof Error && cause.message) || message
}
