const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const { createServer } = require('node:net');
const { tmpdir } = require('node:os');
const { delimiter, join } = require('node:path');

/** The folder of PostgreSQL's server programs. Debian keeps them off the PATH. */
function findPostgres() {
  const debian = fs.existsSync('/usr/lib/postgresql')
    ? fs.readdirSync('/usr/lib/postgresql').map((version) => `/usr/lib/postgresql/${version}/bin`)
    : [];
  return [...debian, ...process.env.PATH.split(delimiter)].find((folder) => fs.existsSync(join(folder, 'initdb')));
}

function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** Starts a throwaway server on loopback, unless DATABASE_URL names one. */
async function startPostgres() {
  if (process.env.DATABASE_URL) return { url: process.env.DATABASE_URL, stop() {} };
  const programs = findPostgres();
  if (!programs) throw new Error('This needs PostgreSQL. Install it, or name a server in DATABASE_URL.');
  const folder = fs.mkdtempSync(join(tmpdir(), 'prewire-postgres-'));
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
  if (user.uid) fs.chownSync(folder, user.uid, user.gid);
  const run = (program, ...args) =>
    execFileSync(join(programs, program), ['-D', 'data', ...args], {
      ...user,
      cwd: folder,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
  const port = await freePort();
  run('initdb', '--username=postgres', '--auth=trust', '--no-sync', '--encoding=UTF8', '--locale=C');
  run('pg_ctl', '-w', '-l', 'log', '-o', `-h 127.0.0.1 -p ${port} -k '' -F`, 'start');
  const stop = () => {
    run('pg_ctl', '-m', 'immediate', 'stop');
    fs.rmSync(folder, { recursive: true });
  };
  return { url: `postgres://postgres@127.0.0.1:${port}/postgres`, stop };
}

module.exports = { findPostgres, freePort, startPostgres };
