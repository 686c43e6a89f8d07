/** A reason why the command could not look for races. It is printed without a stack, and exits with 2. */
export class CommandError extends Error {}
