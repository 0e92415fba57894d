#!/usr/bin/env node
require('../dist/doors/cli/main.js')
  .main(process.argv.slice(2))
  .then((code) => (process.exitCode = code));
