/** The class behind a global that nock has wrapped. Constructing through its proxy is slow. */
export const unwrapped = <Class extends abstract new (...args: never[]) => object>(
  wrapped: Class,
): Class => (wrapped.prototype as object).constructor as Class
