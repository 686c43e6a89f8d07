packages:
  - packages/*
  - tests/react-18

# Lets `npx pnpm@10 test` and `npx pnpm@10 demo` work on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@scarf/scarf'
  - msw
