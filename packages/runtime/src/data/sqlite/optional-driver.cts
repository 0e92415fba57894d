/* eslint-disable @typescript-eslint/no-require-imports -- Only CommonJS can load an optional peer without `await`. */

/** better-sqlite3, if it is installed. */
export function loadDriver(): typeof import('better-sqlite3') | undefined {
  try {
    return require('better-sqlite3');
  } catch (error) {
    if (/better-sqlite3['"]/.test((error as Error).message.split('\n')[0]!)) return undefined;
    throw error;
  }
}

/** Its version, where that can be told. A bundle may not have its `package.json`. */
export function driverVersion(): string | undefined {
  try {
    return (require('better-sqlite3/package.json') as { version: string }).version;
  } catch {
    return undefined;
  }
}
