const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

/** The browser for tests: the one that CHROMIUM names, or else the first on the PATH. */
exports.findChromium = () => {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return process.env.CHROMIUM ?? candidates.find(existsSync);
};
