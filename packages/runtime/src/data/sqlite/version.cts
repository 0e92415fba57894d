/** The version of the installed driver, where that can be told. A bundle may not have its `package.json`. */
export function driverVersion(): string | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return (require('better-sqlite3/package.json') as { version: string }).version;
  } catch {
    return undefined;
  }
}
