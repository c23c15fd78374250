// The profile of the chosen route.

import { byId, fill, svg } from "../common/dom.js";
import { clampTo, rangeOf, sampleAt, sectionNear } from "../common/route.js";
import { state, update, watch } from "../common/state.js";
import { fixed, say } from "../common/words.js";
import { multiples, roundStep } from "../map/camera.js";
import { listenForGestures } from "../map/gestures.js";
import { bandHeading, bandsOf, columnsIn } from "./bands.js";
import { CaptionRow, caption, captionWidth, polyline } from "./chart.js";

/** @import { Axis } from "./bands.js" */
/** @import { Spot } from "./chart.js" */
/** @import { Route } from "../common/data.js" */

/** In pixels: the margin for headings, and the room left at both ends of the route. */
const [HEADINGS, INSET] = [72, 38];
/** A chart this tall has room for the whole table. */
const TALL = 600;

const profileChart = byId("profile");
const profileCursor = svg("g");
let stretch = { from: 0, to: 1 };
/** @type {(height: number) => number} */
let heightToY = () => 0;
let tableTop = 0;

function pixelsPerMetre() {
  return Math.max(1, profileChart.clientWidth - HEADINGS - 2 * INSET) / (stretch.to - stretch.from);
}

/** @param {number} left */
function distanceAtX(left) {
  return stretch.from + (left - HEADINGS - INSET) / pixelsPerMetre();
}

/** @param {Route} route @returns {Axis} */
function axisOf({ samples: { distance } }) {
  const [scale, start] = [pixelsPerMetre(), stretch.from];
  const x = (/** @type {number} */ along) => HEADINGS + INSET + (along - start) * scale;
  const [from, to] = [stretch.from - INSET / scale, stretch.to + INSET / scale];
  const rows = [];
  for (let row = 0, last = -Infinity; row < distance.length && !(distance[row - 1] > to); row++) {
    if (distance[row + 1] < from || (x(distance[row]) - last < 0.5 && row < distance.length - 1)) continue;
    rows.push(row);
    last = x(distance[row]);
  }
  return { from, to, x, rows };
}

/** Tints the earthwork: fill where the design lies over the ground, and cut where it lies under.
 * @param {(Spot | null)[]} design @param {(Spot | null)[]} ground */
function earthwork(design, ground) {
  /** @type {[Spot, Spot][][]} */
  const pieces = [[]];
  design.forEach((spot, index) => {
    const below = ground[index];
    if (spot && below) pieces[pieces.length - 1].push([spot, below]);
    else if (pieces[pieces.length - 1].length) pieces.push([]);
  });
  return pieces.flatMap((pairs) =>
    Object.entries({ "fill-tint": Math.min, "cut-tint": Math.max }).map(([style, outer]) => {
      const edge = pairs.map(([[x, y], [, groundY]]) => /** @type {Spot} */ ([x, outer(y, groundY)]));
      return polyline(style, [...edge, ...pairs.map(([, below]) => below).reverse()], true);
    }),
  );
}

/** The grade lines, and the extent and figures of each vertical curve. @param {Route} route @param {Axis} axis */
function verticalCurves({ gradeBreaks }, axis) {
  const row = new CaptionRow();
  const seen = gradeBreaks.filter(({ distance }) => distance >= axis.from && distance <= axis.to);
  const marks = seen.flatMap(({ distance, height, curve, radius }) => {
    const [x, y] = [axis.x(distance), heightToY(height)];
    const dot = svg("circle", { class: "break", cx: x, cy: y, r: 2.5 });
    if (!curve) return [dot];
    const [left, right] = curve.map(axis.x);
    const text = `VCL=${Number(fixed(curve[1] - curve[0], 3))}  R=${radius ?? "∞"}`;
    const span = polyline("design thin", [
      [left, 24],
      [left, 20],
      [right, 20],
      [right, 24],
    ]);
    const label = row.take(x, captionWidth(text))
      ? [caption("curve", [x, 11], text), caption("curve halo", [x, 29], `H=${fixed(height, 3)}`)]
      : [];
    return [
      span,
      polyline("leader", [
        [x, 20],
        [x, y],
      ]),
      dot,
      ...label,
    ];
  });
  return [
    polyline(
      "tangent",
      gradeBreaks.map(({ distance, height }) => [axis.x(distance), heightToY(height)]),
    ),
    ...marks,
  ];
}

/** The design and ground lines over a grid of heights. @param {Route} route @param {Axis} axis @param {number} bottom */
function heightChart(route, axis, bottom) {
  const { samples } = route;
  const width = profileChart.clientWidth;
  const heights = axis.rows
    .flatMap((row) => [samples.design[row], samples.ground[row]])
    .filter((one) => typeof one === "number");
  if (!heights.length)
    return { lines: [caption("quiet", [(HEADINGS + width) / 2, bottom / 2], say("view-page-no-profile"))], scale: [] };
  const [lowest, highest] = [Math.min(...heights) - 0.5, Math.max(...heights) + 0.5];
  const perMetre = Math.max(10, bottom - 46) / (highest - lowest);
  heightToY = (height) => bottom - 8 - (height - lowest) * perMetre;
  const levels = multiples(lowest - 4 / perMetre, highest + 24 / perMetre, roundStep(22 / perMetre));
  const [design, ground] = [samples.design, samples.ground].map((list) =>
    axis.rows.map((row) => {
      const height = list[row] ?? null;
      return height === null ? null : /** @type {Spot} */ ([axis.x(samples.distance[row]), heightToY(height)]);
    }),
  );
  return {
    lines: [
      ...levels.map((level) =>
        polyline("grid", [
          [HEADINGS, heightToY(level)],
          [width, heightToY(level)],
        ]),
      ),
      ...earthwork(design, ground),
      polyline("ground", ground),
      ...verticalCurves(route, axis),
      polyline("design", design),
    ],
    scale: levels.map((level) => caption("level", [HEADINGS - 8, heightToY(level)], `${level} m`)),
  };
}

export function drawProfile() {
  const [{ route }, { clientWidth: width, clientHeight: height }] = [state, profileChart];
  if (!route || !width) return;
  const axis = axisOf(route);
  const columns = columnsIn(route, axis, height > TALL ? 14 : 52);
  const bands = bandsOf(route, axis, columns, height > TALL);
  const bottom = height - bands.reduce((sum, band) => sum + band.height, 0);
  tableTop = bottom;
  const { lines, scale } = heightChart(route, axis, bottom);
  const tops = bands.map((_, index) => bands.slice(0, index).reduce((top, band) => top + band.height, bottom));
  fill(profileChart, [
    ...columns.map((run) =>
      polyline("grid", [
        [axis.x(run.distance), 0],
        [axis.x(run.distance), bottom],
      ]),
    ),
    ...lines,
    ...bands.map((band, index) => fill(svg("g", { "data-band": band.name }), band.draw(tops[index], band.height))),
    profileCursor,
    svg("rect", { class: "margin", width: HEADINGS, height }),
    ...scale,
    ...bands.map((band, index) => bandHeading(band, tops[index], HEADINGS)),
    ...tops.map((top) =>
      polyline("rule", [
        [0, top],
        [width, top],
      ]),
    ),
    polyline("rule", [
      [HEADINGS, 0],
      [HEADINGS, height],
    ]),
  ]);
  drawProfileCursor(route);
}

/** @param {Route} route */
function drawProfileCursor(route) {
  const { distance } = state;
  const { design } = sampleAt(route, distance);
  const x = HEADINGS + INSET + (distance - stretch.from) * pixelsPerMetre();
  fill(profileCursor, [
    polyline("cursor", [
      [x, 0],
      [x, tableTop],
    ]),
    polyline("cursor-shade", [
      [x, tableTop],
      [x, profileChart.clientHeight],
    ]),
    design !== null && svg("circle", { class: "cursor-dot", cx: x, cy: heightToY(design), r: 4 }),
  ]);
}

/** Shows a stretch, kept within the route. @param {number} from @param {number} length */
function showStretch(from, length) {
  if (!state.route) return;
  const [start, end] = rangeOf(state.route);
  const shown = Math.max(1, Math.min(end - start, length));
  const first = Math.max(start, Math.min(end - shown, from));
  stretch = { from: first, to: first + shown };
  drawProfile();
}

/** @param {number} factor */
export function zoomProfile(factor, about = state.distance) {
  const length = stretch.to - stretch.from;
  const zoomed = Math.max(10, length / factor);
  showStretch(about - ((about - stretch.from) * zoomed) / length, zoomed);
}

export function startProfile() {
  new ResizeObserver(drawProfile).observe(profileChart);
  watch(["route"], () => showStretch(-Infinity, Infinity));
  watch(["distance"], () => {
    const length = stretch.to - stretch.from;
    if (state.distance < stretch.from || state.distance > stretch.to) showStretch(state.distance - length / 2, length);
    else if (state.route) drawProfileCursor(state.route);
  });
  listenForGestures(profileChart, {
    drag: (right) => showStretch(stretch.from - right / pixelsPerMetre(), stretch.to - stretch.from),
    zoom: (factor, left) => zoomProfile(factor, distanceAtX(left)),
    tap: (left) => {
      if (!state.route) return;
      const distance = clampTo(state.route, distanceAtX(left));
      const section = sectionNear(state.route, distance);
      const isOnSection = section && Math.abs(section.distance - distance) * pixelsPerMetre() < 6;
      update({ distance: isOnSection ? section.distance : distance });
    },
  });
}
