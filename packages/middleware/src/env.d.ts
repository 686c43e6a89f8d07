// Bundlers replace this expression, as they do for Redux itself.
declare const process: { env: { NODE_ENV?: string } }
