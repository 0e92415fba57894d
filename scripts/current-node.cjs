const { spawnSync } = require('node:child_process');
const { join } = require('node:path');

/** Node 24 or later: this one, the one that `CURRENT_NODE` names, or the one that `.ci/run` has installed. */
exports.findCurrentNode = () =>
  [process.execPath, process.env.CURRENT_NODE, join(__dirname, '../.work/node/bin/node')].find(
    (path) => path && parseInt(spawnSync(path, ['-p', 'process.versions.node'], { encoding: 'utf8' }).stdout) >= 24,
  );
