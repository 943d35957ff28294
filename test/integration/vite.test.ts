import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../helpers/chromium';
import { userFolder } from '../helpers/samples';

// A tie, so that HiGHS is needed.
const PROGRAM = `
import { optimizeRoommates } from 'stable-roommates/optimize';
optimizeRoommates([[[1, 2]], [0], [0]], { objective: 'egalitarian' }).then(
  ({ status, cost }) => (window.outcome = { status, cost }),
  (error) => (window.outcome = String(error)),
);`;

test('/optimize runs in Chromium when Vite builds it, with no settings', async () => {
  const { cwd: root } = userFolder();
  writeFileSync(join(root, 'index.html'), `<script type="module">${PROGRAM}</script>`);
  const settings = { root, configFile: false, logLevel: 'error' };
  await build(settings);
  const server = await preview({ ...settings, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  const outcome = await page.waitForFunction('window.outcome');
  expect(await outcome.jsonValue()).toEqual({ status: 'optimal', cost: 2 });
});
