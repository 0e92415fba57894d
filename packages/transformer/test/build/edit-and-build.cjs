// Makes each edit of a list, and prints what a build with the cache and one without it come to.
const fs = require('node:fs');
const { Session } = require('../../dist/build/session.js');

const session = new Session(`${process.cwd()}/tsconfig.json`);
session.write(true);
const steps = JSON.parse(process.argv[2]).map(([file, before, after]) => {
  fs.writeFileSync(file, before ? fs.readFileSync(file, 'utf8').replace(before, after) : after);
  // Every edit gets one time, so that only content can tell.
  fs.utimesSync(file, 1, 1);
  const { build, isCached } = session.write(true);
  const fresh = session.build();
  const onDisk = build.files.map(({ path, text }) => text && fs.readFileSync(path, 'utf8'));
  return { isCached, cached: [onDisk, build.problems], fresh: [fresh.files.map(({ text }) => text), fresh.problems] };
});
console.log(JSON.stringify(steps));
