packages:
  - packages/*
onlyBuiltDependencies:
  - better-sqlite3
  - bun
  - deno
  - esbuild
  - workerd
ignoredBuiltDependencies:
  - '@deepkit/type-compiler'
  - '@parcel/watcher'
  - '@prisma/engines'
  - '@swc/core'
  - prisma
  - sharp
# The manifests name these in a way that npm understands too, for an install from a git URL.
overrides:
  '@prewire/runtime': workspace:*
  '@prewire/transformer': workspace:*
