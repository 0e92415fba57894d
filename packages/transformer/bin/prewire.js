#!/usr/bin/env node
// From version 22, Node can keep compiled code on disk, which spares much of the time that loading takes.
require('node:module').enableCompileCache?.();
require('../dist/doors/cli/main.js')
  .main(process.argv.slice(2))
  .then((code) => (process.exitCode = code));
