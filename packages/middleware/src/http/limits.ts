/** The default `maxBytes` of whatever is parsed: a response, or one message of a stream. */
export const MAX_PARSED_BYTES = 2 ** 26

/** How much a failure keeps of a body that could not be parsed, or that was over `maxBytes`. */
export const EXCERPT_LENGTH = 500
