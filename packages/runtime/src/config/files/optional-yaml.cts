/** Loads the optional peer when the first file needs it. Only CommonJS can do that without `await`. */
export function loadYaml(): typeof import('yaml') | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require('yaml');
  } catch {
    return undefined;
  }
}
