export const isSuccessful = (status: number): boolean => status >= 200 && status < 300

/** A `Response` with one of these may not be given a body. */
export const hasNoBody = (status: number): boolean => [204, 205, 304].includes(status)
