// Uses the viewer of a town as a reader would: its routes, colours and strip diagrams.

import assert from "node:assert/strict";
import { drawn } from "./browser.js";
import { HOSTILE, STREETS, makeTownPages, streetStart } from "./fixtures.js";
import { colourAt, onPage, search, spotOf, textOf, withPages } from "./reader.js";

/** @import { Page } from "playwright-core" */

withPages(makeTownPages);

/** The texts that a fresh drawing of the map has, with their corners. @param {Page} page */
async function labelsOnMap(page) {
  await drawn(page);
  const labels = await page.evaluateHandle(() => {
    /** @type {{text: string, xs: number[], ys: number[]}[]} */
    const written = [];
    const { fillText } = CanvasRenderingContext2D.prototype;
    /** @param {string} text @param {number} x @param {number} y */
    CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
      const size = this.measureText(text);
      const corners = [-size.actualBoundingBoxLeft, size.actualBoundingBoxRight].flatMap((right) =>
        [-size.actualBoundingBoxAscent, size.actualBoundingBoxDescent].map((down) =>
          this.getTransform().transformPoint({ x: x + right, y: y + down }),
        ),
      );
      // The cursor is drawn on the visible canvas, and is no part of the scene.
      if (!this.canvas.id) written.push({ text, xs: corners.map((at) => at.x), ys: corners.map((at) => at.y) });
      fillText.call(this, text, x, y);
    };
    // Switching a layer off and on has the scene drawn once more.
    const box = /** @type {HTMLElement} */ (document.querySelector('[data-class="centre_line"] input'));
    box.click();
    box.click();
    return written;
  });
  await drawn(page);
  return (await labels.jsonValue()).map(({ text, xs, ys }) => {
    return { text, left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
  });
}

/** A band's bars in metres, measured against the scale's first and last figures. @param {Page} page @param {string} band */
async function barsOf(page, band) {
  await page.locator(`[data-band="${band}"]`).waitFor();
  return page.locator("#strip").evaluate((chart, name) => {
    const figures = [...chart.querySelectorAll('[data-band="scale"] .quiet')].map((figure) => {
      const { left, right } = figure.getBoundingClientRect();
      return { x: (left + right) / 2, metres: Number(figure.textContent) };
    });
    const [first, last] = [figures[0], figures[figures.length - 1]];
    const metres = (/** @type {number} */ x) =>
      Math.round(first.metres + ((x - first.x) * (last.metres - first.metres)) / (last.x - first.x)) + 0;
    const bars = [...chart.querySelectorAll(`[data-band="${name}"] rect`)];
    const tops = [...new Set(bars.map((bar) => bar.getAttribute("y")))];
    return bars.map((bar) => {
      const { left, right } = bar.getBoundingClientRect();
      const ends = bar.matches(".tick") ? [(left + right) / 2] : [left, right];
      return `${tops.indexOf(bar.getAttribute("y"))}: ${ends.map(metres).join("-")}${bar.matches(".gone") ? " gone" : ""}`;
    });
  }, band);
}

/** @param {Page} page @param {string} layer @param {string} column */
async function colourBy(page, layer, column) {
  if (await page.locator(`[data-colours="${layer}"]`).isHidden())
    await page.locator(`[data-class="${layer}"] button`).click();
  await page.locator(`[data-colours="${layer}"] select`).selectOption(column);
}

/** @param {Page} page @param {string} layer */
function keyOf(page, layer) {
  return textOf(page, `[data-colours="${layer}"] .key-row > :not(i)`);
}

/** Whether a place on the map has the colour of a row of a layer's key.
 * @param {Page} page @param {string} layer @param {string} label @param {number} north @param {number} east */
async function hasColourOf(page, layer, label, north, east) {
  const swatch = page.locator(`[data-colours="${layer}"] .key-row`, { hasText: label }).locator("i");
  const channels = (await swatch.evaluate((element) => element.style.color)).match(/\d+/g) ?? [];
  const { red, green, blue } = await colourAt(page, north, east);
  return [red, green, blue].every((channel, index) => Math.abs(channel - Number(channels[index])) < 25);
}

onPage("a town opens with no route chosen, no labels and nothing left out", "town.html", {}, async (page) => {
  // The streets, the bypass, and the path that has sections but no line.
  assert.match(await textOf(page, "#profile-readout"), /one of the 1,202 routes/);
  assert.equal(await textOf(page, "#notes"), "");
  assert.deepEqual(await labelsOnMap(page), []);
});

onPage("every route is found, in any width of letters, the closest fit first", "town.html", {}, async (page) => {
  await search(page, "町道 １２００号線");
  assert.match(await textOf(page, "#profile-panel .bar"), /町道1200号線\s*length 400\.0 m/);
  await search(page, "ﾊﾞｲﾊﾟｽ");
  assert.equal(await textOf(page, "#route-name"), "バイパス");
  await page.locator("#query").fill("7号線");
  assert.match(await textOf(page, "#matches .row"), /^町道7号線[^|]*\|町道17号線/);
  await page.locator("#matches .more").click();
  assert.equal(await page.locator("#matches .row:visible").count(), STREETS / 10);
  await search(page, "a－77");
  assert.equal(await textOf(page, "#route-name"), "町道2号線");
  assert.match(await textOf(page, "#details td"), /役場前/);
});

onPage("a click chooses a route, which alone has station marks", "town.html", {}, async (page) => {
  await search(page, "町道615号線");
  const { north, east } = streetStart(616);
  await page.locator("#map").click({ position: await spotOf(page, north, east + 130) });
  assert.equal(await textOf(page, "#route-name"), "町道616号線");
  const [, plus] = /No\.6\+(\S+)/.exec(await textOf(page, "#profile-readout")) ?? [];
  assert.ok(Math.abs(Number(plus) - 10) < 1, plus);

  const [{ y }, labels] = [await spotOf(page, north, east), await labelsOnMap(page)];
  const marks = labels.filter(({ text }) => text.startsWith("No."));
  assert.ok(marks.length > 5 && marks.every(({ bottom }) => bottom < y && bottom > y - 50));
  const name = labels.find(({ text }) => text === "町道614号線");
  const line = await spotOf(page, streetStart(614).north, east);
  assert.ok(name && Math.abs(name.bottom - line.y) < 10, "a name stands on its line");

  await page.locator("#leave-route").click();
  assert.ok((await labelsOnMap(page)).every(({ text }) => text.startsWith("町道")));
});

onPage("names that have no room are left out", "town.html", {}, async (page) => {
  await search(page, "町道615号線");
  // This brings the streets within 15 pixels of each other.
  for (let step = 0; step < 4; step++) await page.keyboard.press("-");
  const labels = await labelsOnMap(page);
  assert.ok(labels.filter(({ text }) => text.startsWith("町道")).length > 20);
  for (const [index, a] of labels.entries()) {
    const meets = (/** @type {typeof a} */ b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    assert.equal(labels.slice(0, index).find(meets), undefined, a.text);
  }
});

onPage("stations run on across a gap without counting it", "town.html", {}, async (page) => {
  await search(page, "バイパス");
  assert.equal(await textOf(page, "#route-summary"), "length 205.0 m");
  await page.locator("#map").hover({ position: await spotOf(page, -130, 215) });
  // 100 m, 60 m and 30 m, and heading south the left is east.
  const [, plus, offset] = /バイパス No\.9\+(\S+) +L (\S+) m/.exec(await textOf(page, "#pointer")) ?? [];
  assert.ok(Math.abs(Number(plus) - 10) < 0.6 && Math.abs(Number(offset) - 5) < 0.6, `${plus} ${offset}`);
  await search(page, "205");
  assert.match(await textOf(page, "#profile-readout"), /^No\.10\+5 /);
});

onPage("sections open coloured by width, in the classes of the road statistics", "town.html", {}, async (page) => {
  assert.equal(await keyOf(page, "road_section"), "under 3.5|2|3.5 to under 5.5|2|13 to under 19.5|1|No value|1");
  await search(page, "町道1号線");
  await page.keyboard.press("Escape");
  assert.ok(await hasColourOf(page, "road_section", "3.5 to", 0, 150));
  assert.ok(await hasColourOf(page, "road_section", "13 to", 0, 250));
  assert.ok(await hasColourOf(page, "road_section", "No value", 0, 350));
});

onPage("any column colours a layer: numbers in five classes, texts by the commonest", "town.html", {}, async (page) => {
  await colourBy(page, "centre_line", "traffic");
  // The fifths of 1 to 1,200 end at 240, 480, 720 and 960, which are rounded to fifties.
  const ranges = "under 250|249|250 to under 500|250|500 to under 700|200|700 to under 950|250|950 or more|251";
  assert.equal(await keyOf(page, "centre_line"), `${ranges}|No value|1`);
  await search(page, "町道500号線");
  const { north, east } = streetStart(499);
  assert.ok(await hasColourOf(page, "centre_line", "250 to", north, east + 50));
  assert.ok(await hasColourOf(page, "centre_line", "500 to", north + 100, east + 50));
  await colourBy(page, "centre_line", "ward");
  assert.match(await keyOf(page, "centre_line"), /^(W\d\|120\|){7}Other values\|360\|No value\|1$/);
});

onPage("the register colours the lines of its routes", "town.html", {}, async (page) => {
  await search(page, "町道3号線");
  await colourBy(page, "route", "origin");
  assert.ok(await hasColourOf(page, "route", "役場前", streetStart(2).north, 50));
});

onPage("the strip diagram has bars, ticks and lanes where the distances put them", "town.html", {}, async (page) => {
  await search(page, "町道1号線");
  const standing = ["0: 0-100", "0: 100-200", "0: 200-300", "0: 300-400"];
  assert.deepEqual(await barsOf(page, "road_section"), [...standing, "1: 0-200 gone"]);
  assert.deepEqual(await barsOf(page, "road_section.surface"), standing);
  assert.match(await textOf(page, '[data-band="road_section.structure"] text'), /^道路\|橋\|道路\|/);
  assert.deepEqual(await barsOf(page, "fence"), ["0: 40-120", "0: 120-140", "1: 80-160", "2: 300"]);
  assert.ok((await textOf(page, '[data-band="fence"] text')).includes(HOSTILE));
  assert.equal(await page.locator("img").count(), 0);
  await colourBy(page, "road_section", "section_number");
  assert.deepEqual(await barsOf(page, "road_section.section_number"), standing);
});

onPage("the strip diagram, the map and the card follow each other", "town.html", {}, async (page) => {
  await search(page, "町道1号線");
  await page.locator('[data-band="fence"] rect').nth(2).click();
  assert.match(await textOf(page, "#details h2"), /F2/);
  const [, distance] = /Distance (\S+)/.exec(await textOf(page, "#profile-readout")) ?? [];
  assert.ok(Math.abs(Number(distance) - (160 + 80) / 2) < 1, distance);
  const [inside, outside] = [await colourAt(page, -1.5, 150), await colourAt(page, -1.5, 190)];
  assert.ok(inside.red < outside.red - 40, "the map shows where it lies");

  const third = await page.locator('[data-band="road_section"] rect').nth(2).getAttribute("x");
  await page.locator("#map").hover({ position: await spotOf(page, 0, 250) });
  assert.equal(await page.locator("#strip .hovered").first().getAttribute("x"), third);
  await page.locator("#map").click({ position: await spotOf(page, 0, 250) });
  assert.equal(await page.locator("#strip .picked").first().getAttribute("x"), third);
});

onPage("a route without a line has its strip diagram, which prints", "town.html", { locale: "ja-JP" }, async (page) => {
  await search(page, "山道");
  assert.equal(await textOf(page, "#chart-title, #route-summary"), "帯図|中心線なし");
  assert.deepEqual(await barsOf(page, "road_section"), ["0: 0-250", "0: 250-1000"]);
  await search(page, "No.13");
  assert.match(await textOf(page, "#profile-readout"), /追加距離 260\.000/);
  const pdf = await page.pdf({ preferCSSPageSize: true });
  assert.equal(pdf.toString("latin1").match(/\/Type \/Page\b/g)?.length, 2);
});

onPage("a design keeps its profile, and offers the strip diagram", "both.html", {}, async (page) => {
  assert.ok((await page.locator("#profile").isVisible()) && (await page.locator("#strip").isHidden()));
  await page.locator("#strip-tab").click();
  assert.deepEqual(await barsOf(page, "fence"), ["0: 20-60"]);
  await page.locator("#profile-tab").click();
  await page.locator('[data-band="grade"]').waitFor();
});

onPage("bridges open coloured by their latest rating, and show their record", "bridges.html", {}, async (page) => {
  assert.equal(await keyOf(page, "bridge"), "III|1|No value|1");
  await search(page, "東橋");
  assert.match(await textOf(page, "#details td"), /^III\|2028\|2023-10-24 {2}III {2}腐食\n2018-11-06 {2}II\|/);
});
