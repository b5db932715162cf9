import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { MAIN } from '../support/cli.js';

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export const site = { url: '' };
let browser;
let server;

beforeAll(async () => {
  server = spawn(process.execPath, [MAIN, 'web', '--port', '0']);
  site.url = String((await once(server.stdout, 'data'))[0]).trim();
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
});

afterAll(async () => {
  server.kill();
  await browser?.close();
});

/** A page in a browser of its own. The test fails on any error in its console, or request that leaves its folder. */
export async function openPage(url = site.url, options = {}) {
  const context = await browser.newContext({ ...options, permissions: ['clipboard-read', 'clipboard-write'] });
  const page = await context.newPage();
  page.setDefaultTimeout(20_000);
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  context.on('request', (request) => request.url().startsWith(url.split('#')[0]) || trouble.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(url);

  const button = (name) => page.getByRole('button', { name, exact: true });
  const press = (locator) => (options.hasTouch ? locator.tap() : locator.click());
  return {
    page,
    button,
    async tap(...names) {
      for (const name of names) await press(button(name));
    },
    /** The editor empties itself first. Chromium's own replacing of coloured text may add a style that the page forbids. */
    async write(program) {
      for (const key of ['ControlOrMeta+a', 'Backspace']) await page.getByLabel('Program text').press(key);
      await page.keyboard.insertText(program);
    },
    /** Waits for an element's text, and for that of the run as it now is. */
    async shows(label, expected) {
      const text = () => page.getByLabel(label, { exact: true }).first().textContent();
      const settled = async () => (await page.locator('[aria-busy="true"]').count()) === 0 && text();
      const polled = expect.poll(settled, { timeout: 20_000 });
      await (typeof expected === 'string' ? polled.toBe(expected) : polled.toSatisfy((found) => expected.test(found)));
    },
    async copied(label) {
      await press(button(label));
      await page
        .getByRole('status')
        .getByText(/copied/i)
        .waitFor();
      return page.evaluate(() => navigator.clipboard.readText());
    },
  };
}
