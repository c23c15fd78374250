// The strip diagram (帯図) of the chosen route: how much of it is in view, and how it follows the pointer and the map.

import { removedFeatures } from "../common/data.js";
import { rowOf, rowsOf } from "../common/directory.js";
import { byId, fill, html, isPrinting, svg } from "../common/dom.js";
import { clampTo, rangeOf } from "../common/route.js";
import { state, update, watch } from "../common/state.js";
import { columnName } from "../common/words.js";
import { listenForGestures } from "../map/gestures.js";
import { keyRow } from "../panels/colours.js";
import { stripBandsOf } from "./lanes.js";
import { STRIP, drawTier, ruleDown, stripAxis, tierHeight } from "./tier.js";

/** @import { Route } from "../common/data.js" */
/** @import { StripBand } from "./lanes.js" */
/** @import { Mark } from "./tier.js" */

/** In pixels. */
const LANE_HEIGHTS = { docked: 21, enlarged: 32, printed: 22 };
/** On paper: the height that the tiers and their key may fill, the space between tiers, and the width that a row should have. */
const SHEET = { height: 660, gap: 14, row: 60 };

const [stripChart, stripFrame] = [byId("strip"), byId("strip-frame")];
const stripOverlay = svg("g");
let stripView = { from: 0, to: 1 };
/** @type {StripBand[]} */
let stripBands = [];
/** @type {Mark[]} */
let stripMarks = [];

/** From the route's start to its end, and further if rows lie beyond them. @param {Route} route */
function extentOf(route) {
  let [start, end] = rangeOf(route);
  for (const [, from, to] of rowsOf(route)) [start, end] = [Math.min(start, from), Math.max(end, to ?? from)];
  return [start, end];
}

function axisInView() {
  return stripAxis(stripView.from, stripView.to, stripFrame.clientWidth);
}

/** @param {number} left */
function stripDistanceAt(left) {
  const { x } = axisInView();
  return (left - x(0)) / (x(1) - x(0));
}

/** Paper cannot be zoomed, so a crowded route is folded into as many tiers as it needs and the sheet holds.
 * @param {number} width @param {number} height Of one tier. @param {number} room For all of them. */
function tiersOnPaper(width, height, room) {
  const lanes = stripBands.flatMap((band) => band.lanes);
  const counts = lanes.map((lane) => lane.filter(([, from]) => from >= stripView.from && from <= stripView.to).length);
  const needed = Math.ceil((counts.reduce((a, b) => Math.max(a, b), 0) * SHEET.row) / (width - STRIP.headings));
  return Math.max(1, Math.min(needed, Math.floor((room + SHEET.gap) / (height + SHEET.gap))));
}

/** The colours that this route has, for the bars that are too short for their captions. */
function stripKey() {
  return stripBands.map(({ colouring, lanes, title, isFirst }) => {
    if (!colouring) return null;
    const standing = lanes.flat().filter(([feature]) => !removedFeatures.has(feature));
    const used = new Set(standing.map(([feature]) => colouring.classOf(feature)));
    const rows = colouring.classes.filter((_, place) => used.has(place));
    const heading = html("strong", {}, isFirst ? `${title} ${columnName(colouring.column)}` : title);
    return html("p", {}, heading, ...rows.map(({ label, colour }) => keyRow({ label, colour })));
  });
}

export function drawStrip() {
  const [{ route }, width] = [state, stripFrame.clientWidth];
  if (!route || !width) return;
  const isEnlarged = document.body.dataset.large === "profile";
  const laneHeight = LANE_HEIGHTS[isPrinting() ? "printed" : isEnlarged ? "enlarged" : "docked"];
  const height = tierHeight(stripBands, laneHeight);
  const key = fill(byId("strip-key"), isPrinting() || isEnlarged ? stripKey() : []);
  const room = isPrinting() ? Math.max(SHEET.height / 2, SHEET.height - key.offsetHeight) : Infinity;
  const count = isPrinting() ? tiersOnPaper(width, height, room) : 1;
  const length = (stripView.to - stripView.from) / count;
  const tiers = Array.from({ length: count }, (_, index) => {
    const from = stripView.from + index * length;
    const { tier, scale, marks } = drawTier(
      route,
      stripBands,
      stripAxis(from, from + length, width),
      width,
      laneHeight,
    );
    tier.setAttribute("transform", `translate(0 ${index * (height + SHEET.gap)})`);
    tier.append(isPrinting() ? "" : stripOverlay, scale);
    stripMarks = marks;
    return tier;
  });
  const whole = count * (height + SHEET.gap) - SHEET.gap;
  stripChart.setAttribute("height", String(Math.min(whole, room)));
  stripChart.setAttribute("viewBox", `0 0 ${width} ${whole}`);
  fill(stripChart, tiers);
  drawStripOverlay();
  pinScale();
}

/** Keeps the scale in view while the bands scroll under it. */
function pinScale() {
  stripChart.querySelector('[data-band="scale"]')?.setAttribute("transform", `translate(0 ${stripFrame.scrollTop})`);
}

function drawStripOverlay() {
  /** @param {string} style @param {number | null | undefined} feature */
  const outlines = (style, feature) =>
    stripMarks
      .filter(({ row }) => row[0] === feature)
      .map(({ x, y, width, height }) => svg("rect", { class: style, x, y, width, height }));
  const left = axisInView().x(state.distance);
  fill(stripOverlay, [
    ...outlines("hovered", state.hovered),
    ...outlines("picked", state.picked[0]),
    left >= STRIP.headings && ruleDown(left, 0, Number(stripChart.getAttribute("height")), "cursor"),
  ]);
}

/** Shows a stretch, kept within the diagram. @param {number} from @param {number} length */
function showStrip(from, length) {
  if (!state.route) return;
  const [start, end] = extentOf(state.route);
  const shown = Math.max(1, Math.min(end - start, length));
  const first = Math.max(start, Math.min(end - shown, from));
  stripView = { from: first, to: first + shown };
  drawStrip();
}

/** @param {number} factor */
export function zoomStrip(factor, about = state.distance) {
  const length = stripView.to - stripView.from;
  const zoomed = Math.max(10, length / factor);
  showStrip(about - ((about - stripView.from) * zoomed) / length, zoomed);
}

/** The row at a place, or one a few pixels to its side, since a tick is narrow. @param {number} left @param {number} top */
function stripRowAt(left, top) {
  if (top < stripFrame.scrollTop + STRIP.scale) return undefined;
  const away = (/** @type {Mark} */ { x, width }) => Math.max(0, x - left, left - x - width);
  const near = stripMarks.filter((mark) => top >= mark.y - 2 && top <= mark.y + mark.height + 1 && away(mark) <= 6);
  return near.sort((a, b) => away(a) - away(b))[0]?.row;
}

/** @param {number} distance */
function bringIntoStrip(distance) {
  const length = stripView.to - stripView.from;
  if (distance < stripView.from || distance > stripView.to) showStrip(distance - length / 2, length);
}

export function startStrip() {
  // Drawing sets the frame's height, which an observer must not do while it is being told of the last change.
  new ResizeObserver(() => requestAnimationFrame(drawStrip)).observe(stripFrame);
  stripFrame.addEventListener("scroll", pinScale);
  watch(["route", "colourings"], () => (stripBands = state.route ? stripBandsOf(state.route) : []));
  watch(["route"], () => showStrip(-Infinity, Infinity));
  watch(["colourings"], drawStrip);
  watch(["distance"], () => bringIntoStrip(state.distance));
  watch(["picked"], () => {
    const row = state.route && rowOf(state.route, state.picked[0]);
    if (row && !stripMarks.some((mark) => mark.row === row)) bringIntoStrip(row[1]);
  });
  watch(["distance", "picked", "hovered"], drawStripOverlay);
  stripChart.addEventListener("pointerleave", () => update({ hovered: null }));
  listenForGestures(stripChart, {
    drag: (right) =>
      showStrip(stripView.from + stripDistanceAt(0) - stripDistanceAt(right), stripView.to - stripView.from),
    zoom: (factor, left) => zoomStrip(factor, stripDistanceAt(left)),
    hover: (left, top) => {
      const hovered = stripRowAt(left, top)?.[0] ?? null;
      if (hovered !== state.hovered) update({ hovered });
    },
    tap: (left, top) => {
      if (!state.route || left < STRIP.headings) return;
      const row = stripRowAt(left, top);
      const pointed = stripDistanceAt(left);
      const distance = row ? Math.min(row[2] ?? row[1], Math.max(row[1], pointed)) : pointed;
      update({ distance: clampTo(state.route, distance), picked: row ? [row[0]] : [] });
    },
  });
}
