import { createRequire } from 'node:module';
import { findChromium } from '../../../scripts/chromium.cjs';
import { root } from './project.js';

const { chromium } = createRequire(`${root}/packages/examples/package.json`)('playwright-core');

/** Opens a page in a real browser. It fails on any script error, and on any request that leaves the machine. */
export async function inBrowser(url, use) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('These tests need Chromium. Install it, or name a browser in CHROMIUM.');
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--disable-sync'],
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1500, height: 900 } });
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    await page.route(
      /^https?:\/\/(?!127\.0\.0\.1[:/])/,
      (route) => faults.push(route.request().url()) && route.abort(),
    );
    await page.goto(url);
    await use(page);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
}
