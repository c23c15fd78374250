// Uses the viewer of one road as a reader would.

import assert from "node:assert/strict";
import { HOSTILE, makePages } from "./fixtures.js";
import { colourAt, onPage, readoutAt, search, spotOf, textOf, withPages } from "./reader.js";

withPages(makePages);

onPage("a click shows a feature's columns in Japanese, and its history", "job.html", {}, async (page) => {
  await page.locator("#map").click({ position: await spotOf(page, 1015, 2025) });
  assert.match(await textOf(page, "#details h2"), /Sidewalk kept/);
  assert.match(await textOf(page, "#details tr"), /設置日installed_on2024.*100\.00/);
  assert.match(await textOf(page, "#details .row"), /Changed Version 3.*2020 → 2024.*\|Added Version 2/);
  await page.keyboard.press("Escape");
  assert.ok(await page.locator("#details").isHidden());
});

onPage("the pointer reads out the station, and the scale bar is true", "job.html", {}, async (page) => {
  await page.locator("#map").hover({ position: await spotOf(page, 1025, 1990) });
  const [, plus, offset] = /本線 No\.1\+(\S+) +L (\S+) m/.exec(await textOf(page, "#pointer")) ?? [];
  assert.ok(Math.abs(Number(plus) - 5) < 0.4 && Math.abs(Number(offset) - 10) < 0.4, `${plus} ${offset}`);
  const metres = parseFloat(await textOf(page, "#scale-length"));
  const pixels = (await spotOf(page, 1000, 2000 + metres)).x - (await spotOf(page, 1000, 2000)).x;
  assert.ok(Math.abs(((await page.locator("#scale-bar").boundingBox())?.width ?? 0) - pixels) < 1);
});

onPage("dragging pans, and the wheel zooms about the pointer", "job.html", {}, async (page) => {
  const held = await readoutAt(page, 300, 200);
  await page.mouse.down();
  await readoutAt(page, 400, 250);
  await page.mouse.up();
  assert.deepEqual(await readoutAt(page, 400, 250), held);
  const scale = await page.locator("#scale").evaluate((element) => element.textContent + element.clientWidth);
  await page.mouse.wheel(0, -300);
  await page.waitForFunction((old) => {
    const element = document.getElementById("scale");
    return element && element.textContent + element.clientWidth !== old;
  }, scale);
  const { north, east } = await readoutAt(page, 400, 250);
  assert.ok(Math.hypot(north - held.north, east - held.east) < 0.3);
});

onPage("the legend switches a layer off and on", "job.html", {}, async (page) => {
  const box = page.locator('[data-class="sidewalk"] input');
  await box.uncheck();
  assert.ok((await colourAt(page, 1013, 2023)).isPaper);
  await box.check();
  assert.ok(!(await colourAt(page, 1013, 2023)).isPaper);
});

onPage("the arrow keys step through the sections, and the three views follow", "job.html", {}, async (page) => {
  const stations = [];
  for (const key of ["ArrowLeft", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"]) {
    await page.keyboard.press(key);
    stations.push(await textOf(page, "#section-station"));
  }
  assert.deepEqual(stations, ["No.0", "No.1", "No.2+5", "No.2+5", "No.1"]);
  assert.match(await textOf(page, "#profile-readout"), /No\.1 +Design 10\.400 +Ground 8\.500/);
  assert.match(await textOf(page, "#section text"), /Carriageway.*FH=10\.400 +GH=8\.500/);
  assert.match(await textOf(page, '[data-band="grade"]'), /i=2\.000%/);
  const { red, blue } = await colourAt(page, 1020, 2000.3);
  assert.ok(red > 200 && blue < 100, "the map's cursor is at No.1");
});

onPage("a click on a cross section opens it", "job.html", {}, async (page) => {
  await page.locator("#map").click({ position: await spotOf(page, 1045, 1990) });
  assert.match(await textOf(page, "#profile-readout"), /No\.2\+5 +Design 10\.900/);
  assert.equal(await textOf(page, "#section-note"), "");
});

onPage("the search box takes names and stations", "job.html", {}, async (page) => {
  await search(page, "ＮＯ．２＋１．５");
  assert.match(await textOf(page, "#profile-readout"), /No\.2\+1\.5 +Design 10\.830/);
  await page.locator("#query").fill("No.3+5");
  assert.match(await textOf(page, "#matches button"), /65\.000\|.*75\.000$/);
  await search(page, "No.9");
  assert.match(await textOf(page, "#matches"), /no such station/);
  await search(page, "KEPT");
  assert.match(await textOf(page, "#details h2"), /kept/);
});

onPage("a version shows what it added, changed and removed", "job.html", {}, async (page) => {
  await page.locator("#history-tab").click();
  await page.locator(".version", { hasText: "Repair" }).click();
  assert.match(await textOf(page, "#banner"), /Version 3Repair \(surveyor\)/);
  assert.match(await textOf(page, '.version[aria-pressed="true"] .badge'), /Added 1\|Changed 1\|Removed 1/);
  const [added, changed, removed] = [
    await colourAt(page, 1073, 2023),
    await colourAt(page, 1013, 2023),
    await colourAt(page, 1043, 2023),
  ];
  assert.ok(added.green > added.red + 20, "green");
  assert.ok(changed.green > changed.blue + 40 && changed.red > changed.green, "amber");
  assert.ok(removed.red > removed.green + 40 && removed.blue >= removed.green, "red");
  await page.locator(".version", { hasText: "Version 2" }).click();
  const earlier = await colourAt(page, 1043, 2023);
  assert.ok(earlier.green > earlier.red + 20, "what was removed later is green where it was added");
});

onPage("users' text stays text", "job.html", {}, async (page) => {
  await search(page, "onerror");
  assert.ok((await textOf(page, "#details td")).includes(HOSTILE));
  assert.ok((await textOf(page, ".version")).includes(HOSTILE));
  assert.equal(await page.locator("img").count(), 0);
});

const tablet = { locale: "ja-JP", hasTouch: true, isMobile: true, viewport: { width: 820, height: 1180 } };
onPage("on a Japanese tablet, fingers pick and step", "job.html", tablet, async (page) => {
  assert.equal(await textOf(page, "#dock h2"), "縦断図|横断図");
  await page.locator("#next").tap();
  assert.equal(await textOf(page, "#section-station"), "No.1");
  assert.match(await textOf(page, "#section text"), /車道/);
  await page.locator("#map").tap({ position: await spotOf(page, 1075, 2025) });
  assert.match(await textOf(page, "#details h2"), /歩道部 new/);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 820);
});

onPage("two fingers spread to twice the distance double the scale", "job.html", tablet, async (page) => {
  const across = async () => (await readoutAt(page, 300, 200)).east - (await readoutAt(page, 100, 200)).east;
  const [metres, screen] = [await across(), await page.context().newCDPSession(page)];
  const apart = (/** @type {number} */ pixels) => [-1, 1].map((side) => ({ x: 500 + side * pixels, y: 300 }));
  await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: apart(50) });
  await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: apart(100) });
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  assert.ok(Math.abs(metres / (await across()) - 2) < 0.02);
});

onPage("a click on a finding goes to its place", "findings.html", {}, async (page) => {
  await page.locator(".finding", { hasText: "overlap" }).first().click();
  const box = await page.locator("#map").boundingBox();
  const { north, east } = await readoutAt(page, (box?.width ?? 0) / 2, (box?.height ?? 0) / 2);
  assert.ok(north > 1004.5 && north < 1010.5 && east > 2019.5 && east < 2030.5, `${north} ${east}`);
});

onPage("findings come in the browser's language", "findings.html", { locale: "ja-JP" }, async (page) => {
  assert.match(await textOf(page, ".finding"), /エラー 道路面の重なり \(overlap\)歩道部「.」が、.*重なっています。/);
  assert.match(await textOf(page, "#subtitle"), /平面直角座標系 第9系/);
});

onPage("on an existing road, kilometre points are found between the mile posts", "old.html", {}, async (page) => {
  await search(page, "12.25kp");
  assert.match(await textOf(page, "#profile-readout"), /No\.17\+10 +12\.250kp/);
  await page.keyboard.press("ArrowRight");
  assert.match(await textOf(page, "#profile-readout"), /No\.18 +12\.260kp/);
});

onPage("a drawing's text has its size and angle", "old.html", {}, async (page) => {
  // Turned a quarter to the left, it runs north for 80 m and stands 20 m to the west of its anchor.
  assert.ok((await colourAt(page, 150, 90)).red < 100);
  assert.ok((await colourAt(page, 170, 90)).isPaper && (await colourAt(page, 90, 130)).isPaper);
  await page.locator("#map").click({ position: await spotOf(page, 150, 90) });
  assert.match(await textOf(page, "#details h2"), /■■■■/);
});

onPage("an empty selection says so", "empty.html", {}, async (page) => {
  assert.match(await textOf(page, "#notes"), /nothing to draw/);
});

onPage("the example has every band, and prints on three sheets", "example.html", {}, async (page) => {
  await page.locator("#profile-large").click();
  await page.locator('[data-band="fill"]').waitFor({ state: "attached" });
  assert.match(await textOf(page, '[data-band="curvature"]'), /A=\d+.*R=\d+/);
  assert.match(await textOf(page, '[data-band="superelevation"]'), /\d%/);
  assert.match(await textOf(page, "#profile .curve"), /VCL=\d+/);
  const pdf = await page.pdf({ preferCSSPageSize: true });
  assert.equal(pdf.toString("latin1").match(/\/Type \/Page\b/g)?.length, 3);
});
