// Draws one stretch of the strip diagram: a scale of stations and distances, and under it the bands.

import { removedFeatures } from "../common/data.js";
import { fill, svg } from "../common/dom.js";
import { rangeOf } from "../common/route.js";
import { fixed, say } from "../common/words.js";
import { multiples, roundStep } from "../map/camera.js";
import { channelsOf } from "../map/pens.js";
import { columnsIn } from "./bands.js";
import { caption, captionWidth, polyline } from "./chart.js";

/** @import { Route, Row } from "../common/data.js" */
/** @import { Axis } from "./bands.js" */
/** @import { StripBand } from "./lanes.js" */

/** In pixels: the margin for headings, the room left at both ends, and the height of the scale. */
export const STRIP = { headings: 112, inset: 30, scale: 36 };
const TICK_WIDTH = 5;

/** @typedef {{row: Row, band: StripBand, x: number, y: number, width: number, height: number}} Mark A row as drawn. */

/** @param {number} from @param {number} to @param {number} width Of the whole chart. @returns {Axis} */
export function stripAxis(from, to, width) {
  const scale = Math.max(1, width - STRIP.headings - 2 * STRIP.inset) / (to - from);
  const x = (/** @type {number} */ along) => STRIP.headings + STRIP.inset + (along - from) * scale;
  return { from: from - STRIP.inset / scale, to: to + STRIP.inset / scale, x, rows: [] };
}

/** @param {StripBand[]} bands @param {number} laneHeight */
export function tierHeight(bands, laneHeight) {
  return STRIP.scale + laneHeight * bands.reduce((sum, band) => sum + band.lanes.length, 0) + 1;
}

/** The text, cut short to fit. It is empty if too little would be left, and a number is never cut.
 * @param {string} text @param {number} room */
function shortened(text, room) {
  if (captionWidth(text) <= room) return text;
  const letters = [...text.slice(0, 80)];
  while (letters.length && captionWidth(letters.join("")) + 11 > room) letters.pop();
  return letters.length < 2 || /\d/.test(text) ? "" : `${letters.join("")}…`;
}

/** @param {string} colour */
function isDark(colour) {
  const [red, green, blue] = channelsOf(colour);
  return 0.3 * red + 0.59 * green + 0.11 * blue < 125;
}

/** @param {StripBand} band @param {Row[]} lane @param {Axis} axis @param {number} top @param {number} height @returns {Mark[]} */
function marksOf(band, lane, axis, top, height) {
  const seen = lane.filter(([, from, to]) => (to ?? from) >= axis.from && from <= axis.to);
  return seen.map((row) => {
    const [, from, to] = row;
    const [left, right] = [axis.x(Math.max(from, axis.from)), axis.x(Math.min(to ?? from, axis.to))];
    const [x, width] = to === null ? [left - TICK_WIDTH / 2, TICK_WIDTH] : [left, Math.max(1.5, right - left)];
    return { row, band, x, y: top + 2, width, height: height - 3 };
  });
}

/** @param {Mark} mark */
function barOf({ row: [feature, from, to], band, x, y, width, height }) {
  const isGone = removedFeatures.has(feature);
  const style = [to === null ? "tick" : "span", isGone && "gone"].filter(Boolean).join(" ");
  const where = to === null ? `${from} m` : `${from} – ${to} m (${Number(fixed(to - from, 3))} m)`;
  const tip = [band.title, band.textOf(feature), where, isGone && say("view-page-gone")].filter(Boolean).join("  ");
  const bar = { class: style, x, y, width, height, fill: band.colourOf(feature), "data-feature": feature };
  return svg("rect", bar, svg("title", {}, tip));
}

/** Neighbours with one value are drawn as one bar, whose caption fits more often than each of theirs would.
 * @param {Mark[]} marks Of one lane. @param {number} right The chart's edge. */
function captionsOf(marks, right) {
  const captions = [];
  for (let first = 0, next = 1; first < marks.length; first = next++) {
    const { row, band, x, y, height } = marks[first];
    const [text, isPoint] = [band.textOf(row[0]), row[2] === null];
    const end = () => marks[next - 1].x + marks[next - 1].width;
    const goesOn = () => !isPoint && text && marks[next]?.x <= end() + 0.5 && band.textOf(marks[next].row[0]) === text;
    while (goesOn()) next++;
    const isGone = removedFeatures.has(row[0]);
    if (!isPoint && !isGone && marks[next]?.x <= end() + 0.5 && end() - x > 3) {
      captions.push(ruleDown(end(), y, y + height, "parting"));
    }
    const [inside, beside] = [end() - x - 4, (marks[next]?.x ?? right) - end() - 8];
    // A point has its caption to its right, and so has a short bar that has more room there.
    const isBeside = isPoint || (captionWidth(text) > inside && beside > inside);
    const words = shortened(text, isBeside ? beside : inside);
    const onDark = !isBeside && !isGone && isDark(band.colourOf(row[0]));
    const style = [isBeside && "beside", isGone && "struck", onDark && "on-dark"].filter(Boolean).join(" ");
    if (words) captions.push(caption(style, [isBeside ? end() + 3 : (x + end()) / 2, y + height / 2], words));
  }
  return captions;
}

/** @param {number} top @param {number} left @param {number} right */
function ruleAcross(top, left, right, style = "rule") {
  return polyline(style, [
    [left, top],
    [right, top],
  ]);
}

/** @param {number} left @param {number} top @param {number} bottom */
export function ruleDown(left, top, bottom, style = "rule") {
  return polyline(style, [
    [left, top],
    [left, bottom],
  ]);
}

/** The station marks in view. Where there are too few to measure by, round distances take their place.
 * @param {Route} route @param {Axis} axis @param {number} width */
function scaleStops(route, axis, width) {
  const marks = columnsIn(route, axis, 64).map(({ distance, start }) => ({ distance, start }));
  const round = () => multiples(axis.from, axis.to, roundStep((90 * (axis.to - axis.from)) / width));
  const stops = marks.length > 1 ? marks : round().map((distance) => ({ distance, start: "" }));
  return stops.filter(({ distance }) => axis.x(distance) > STRIP.headings + 15 && axis.x(distance) < width - 15);
}

/** @param {Route} route @param {StripBand[]} bands @param {Axis} axis @param {number} width @param {number} laneHeight */
export function drawTier(route, bands, axis, width, laneHeight) {
  const [bottom, stops] = [tierHeight(bands, laneHeight) - 1, scaleStops(route, axis, width)];
  /** @type {Mark[][]} */
  const lanes = [];
  const groups = bands.map((band) => {
    const top = STRIP.scale + lanes.length * laneHeight;
    const own = band.lanes.map((lane, index) => marksOf(band, lane, axis, top + index * laneHeight, laneHeight));
    for (const marks of own) lanes.push(marks);
    const title = shortened(band.title, STRIP.headings - 16) || band.title.slice(0, 8);
    return fill(svg("g", { "data-band": band.name }), [
      ...own.flatMap((marks) => [...marks.map(barOf), ...captionsOf(marks, width)]),
      caption(`beside ${band.isFirst ? "heading" : "key"}`, [band.isFirst ? 8 : 14, top + laneHeight / 2], title),
      ruleAcross(top, 0, width, band.isFirst ? "rule" : "grid"),
    ]);
  });
  // Rows may run on past the ends of the line, where the ground is tinted.
  const [start, end] = rangeOf(route).map((distance) => Math.min(width, Math.max(STRIP.headings, axis.x(distance))));
  const beyond = [
    [STRIP.headings, start],
    [end, width],
  ].map(([left, right]) => svg("rect", { class: "beyond", x: left, width: right - left, height: bottom }));
  const scale = fill(svg("g", { "data-band": "scale" }), [
    svg("rect", { class: "margin", width, height: STRIP.scale }),
    caption("beside heading", [8, 10], say("view-page-station")),
    caption("beside heading", [8, 25], say("view-page-distance")),
    ...stops.flatMap(({ distance, start: station }) => [
      caption("", [axis.x(distance), 10], station),
      caption("quiet", [axis.x(distance), 25], String(Number(fixed(distance, 3)))),
      ruleDown(axis.x(distance), STRIP.scale - 4, STRIP.scale, "leader"),
    ]),
    ruleAcross(STRIP.scale, 0, width),
  ]);
  const tier = fill(svg("g"), [
    ...beyond,
    ...stops.map(({ distance }) => ruleDown(axis.x(distance), STRIP.scale, bottom, "grid")),
    ...groups,
    ruleAcross(bottom, 0, width),
    ruleDown(STRIP.headings, 0, bottom),
  ]);
  return { tier, scale, marks: lanes.flat() };
}
