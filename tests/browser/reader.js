// What a reader does with a page, for the tests. Any script error or request fails the test that caused it.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { drawn, launch, watchedPage } from "./browser.js";

/** @import { Browser, BrowserContextOptions, Page } from "playwright-core" */

const folder = mkdtempSync(join(tmpdir(), "roadledger-viewer-"));
/** @type {Browser} */
let browser;

/** Makes the pages and starts the browser before a file's tests, and clears up after them.
 * @param {(folder: string) => void} makePages */
export function withPages(makePages) {
  before(async () => {
    makePages(folder);
    browser = await launch();
  });
  after(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });
}

/** @param {string} name @param {string} file @param {BrowserContextOptions} options @param {(page: Page) => Promise<void>} use */
export function onPage(name, file, options, use) {
  test(name, async () => {
    const { page, url, faults } = await watchedPage(browser, join(folder, file), options);
    try {
      await page.goto(url);
      await drawn(page);
      await use(page);
      await drawn(page);
    } finally {
      await page.close();
      assert.deepEqual(faults, []);
    }
  });
}

/** @param {Page} page @param {string} selector */
export async function textOf(page, selector) {
  return (await page.locator(selector).allTextContents()).join("|");
}

/** What the page reads out with the pointer at a place. @param {Page} page @param {number} left @param {number} top */
export async function readoutAt(page, left, top) {
  await page.locator("#map").hover({ position: { x: left, y: top } });
  const [, north, east] = /X (\S+) +Y (\S+)/.exec(await textOf(page, "#pointer")) ?? [];
  return { north: Number(north), east: Number(east) };
}

/** Finds a place on the map by the readout alone. @param {Page} page @param {number} north @param {number} east */
export async function spotOf(page, north, east) {
  const [first, second] = [await readoutAt(page, 70, 200), await readoutAt(page, 170, 200)];
  const scale = 100 / (second.east - first.east);
  return { x: 70 + (east - first.east) * scale, y: 200 - (north - first.north) * scale };
}

/** @param {Page} page @param {number} north @param {number} east */
export async function colourAt(page, north, east) {
  const spot = await spotOf(page, north, east);
  await drawn(page);
  const [red, green, blue] = await page.locator("#map").evaluate((canvas, { x, y }) => {
    const context = /** @type {HTMLCanvasElement} */ (canvas).getContext("2d");
    return [...(context?.getImageData(x, y, 1, 1).data ?? [])];
  }, spot);
  return { red, green, blue, isPaper: Math.min(red, green, blue) > 245 };
}

/** @param {Page} page @param {string} text */
export async function search(page, text) {
  await page.locator("#query").fill(text);
  await page.keyboard.press("Enter");
}
