// `node measure.js PAGE.html` prints, as JSON, how long a page takes to open and how smoothly it pans.

import { statSync } from "node:fs";
import { drawn, launch, watchedPage } from "./browser.js";

const FRAMES = 120;

/** Runs in the page: moves the map once a frame, and returns the time between frames. @param {number} frames */
async function pan(frames) {
  /** @type {number[]} */
  const times = [];
  for (let frame = 0; frame <= frames; frame++) {
    const key = ["ArrowRight", "ArrowUp", "ArrowLeft", "ArrowDown"][Math.floor(frame / 5) % 4];
    dispatchEvent(new KeyboardEvent("keydown", { key, shiftKey: true }));
    await new Promise(requestAnimationFrame);
    times.push(performance.now());
  }
  return times.slice(1).map((time, index) => time - times[index]);
}

const [file] = process.argv.slice(2);
if (!file) throw new Error("Give the path of a page.");
const browser = await launch();
try {
  const { page, url, faults } = await watchedPage(browser, file);
  await page.goto(url);
  await drawn(page);
  const opening = await page.evaluate(() => performance.now());
  const whole = await page.evaluate(pan, FRAMES);
  for (let step = 0; step < 5; step++) await page.keyboard.press("+");
  const frames = [...whole, ...(await page.evaluate(pan, FRAMES))].sort((a, b) => a - b);
  if (faults.length) throw new Error(faults.join("\n"));
  const frameAt = (/** @type {number} */ share) => Number(frames[Math.floor(share * (frames.length - 1))].toFixed(1));
  const figures = { frame_median_ms: frameAt(0.5), frame_95_ms: frameAt(0.95), frame_worst_ms: frameAt(1) };
  console.log(JSON.stringify({ bytes: statSync(file).size, open_ms: Math.round(opening), ...figures }));
} finally {
  await browser.close();
}
