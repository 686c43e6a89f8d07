/** Options that may be left out, or be `undefined` also under `exactOptionalPropertyTypes`. */
export type Optional<Options> = { [Name in keyof Options]?: Options[Name] | undefined }
