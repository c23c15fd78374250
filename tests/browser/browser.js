// Starts the Chromium on PATH, and opens pages in it so that any script error or request is noticed.

import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @import { Browser, BrowserContextOptions, Page } from "playwright-core" */

export function launch() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = ["chromium", "chromium-browser"].flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? paths.find(existsSync);
  if (!executablePath) throw new Error("Install chromium, or set CHROMIUM to the browser's path.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic", "--disable-component-update"] });
}

/** Waits until the map is completely drawn. @param {Page} page */
export function drawn(page) {
  return page.locator('#map[aria-busy="false"]').waitFor({ state: "attached" });
}

/** A page not yet loaded, and the list that its faults go to.
 * @param {Browser} browser @param {string} file @param {BrowserContextOptions} options */
export async function watchedPage(browser, file, options = {}) {
  const defaults = { viewport: { width: 1440, height: 900 }, locale: "en-GB", offline: true };
  const page = await browser.newPage({ ...defaults, ...options });
  const url = pathToFileURL(resolve(file)).href;
  /** @type {string[]} */
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url() !== url && faults.push(`request for ${request.url()}`));
  return { page, url, faults };
}
