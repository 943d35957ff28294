import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../helpers/chromium';
import { CLI } from '../helpers/command';

let folder: string;
let browser: Browser;

/** Writes the page and starts Chromium, once for each test file. */
export function withChromium() {
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'roommates-page-'));
    execFileSync(process.execPath, [CLI, 'page', '--out', join(folder, 'page.html')], { stdio: 'pipe' });
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });
}

/** Opens the page from its file, with the network off. The test fails on any request, error or policy violation. */
export async function openPage(width = 1200) {
  const context = await browser.newContext({ offline: true, viewport: { width, height: 800 } });
  const page = await context.newPage();
  const url = pathToFileURL(join(folder, 'page.html')).href;
  const faults = [];
  context.on(
    'request',
    (request) => request.url() === url || request.url().startsWith('blob:') || faults.push(request.url()),
  );
  context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  page.setDefaultTimeout(90_000);
  await page.goto(url);

  const button = (name) => page.getByRole('button', { name });
  const user = {
    page,
    faults,
    button,
    press: (name) => button(name).click(),
    pick: (label, option) => page.getByLabel(label).selectOption({ label: option }),
    person: (name) => page.locator('.person').filter({ has: page.getByText(name, { exact: true }) }),
    /** Waits until this text is on the screen. */
    sees: (text) => page.getByText(text).filter({ visible: true }).first().waitFor(),
    async upload(buttonName, name, content) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), user.press(buttonName)]);
      await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
    },
    answer: (question, reply) =>
      page.getByRole('group', { name: question }).getByRole('button', { name: reply }).click(),
    save: () => user.download(/^Save$/),
    /** Opens a file that raises no question, and goes on to the settings. */
    async start(content, name = 'wishes.csv') {
      await user.upload('Choose a file', name, content);
      await user.press('Looks right');
    },
    async addRule(title, one, other) {
      await user.press(`Add two people to ${title}`);
      const menus = page.getByRole('group', { name: title }).getByRole('combobox');
      await menus.nth(-2).selectOption({ label: one });
      await menus.nth(-1).selectOption({ label: other });
    },
    async solve(name = /^Make the (rooms|pairs)/) {
      await user.press(name);
      await page.locator('.searching').waitFor({ state: 'detached' });
      await page.locator('.verdict').waitFor();
    },
    /** The people on each card. */
    rooms: () =>
      page.$$eval('.room', (rooms) =>
        rooms.map((room) => [...room.querySelectorAll('.person > bdi')].map((name) => name.textContent)),
      ),
    async download(name = 'Download CSV') {
      const [file] = await Promise.all([page.waitForEvent('download'), user.press(name)]);
      return readFileSync(await file.path(), 'utf8');
    },
    /** The screen must be accessible, fit the window, and show no flags or identifiers. */
    async checkScreen() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate('axe.run()');
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      expect(await page.locator('main').innerText()).not.toMatch(
        /--[a-z]|\b[a-z]+[A-Z][a-z]|\bundefined\b|\bNaN\b/,
      );
    },
  };
  return user;
}
