packages:
  - packages/*
onlyBuiltDependencies:
  - better-sqlite3
  - esbuild
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
# The manifests name these in a way that npm understands too, for an install from a git URL.
overrides:
  '@prewire/runtime': workspace:*
  '@prewire/transformer': workspace:*
