// The chosen route on the map: its highlight, station marks, main points, rows and cursor.

import { data } from "../common/data.js";
import { rowOf } from "../common/directory.js";
import { SAME_PLACE, clampTo, sampleAt, sectionNear, stationAt } from "../common/route.js";
import { roundStep } from "./camera.js";
import { CURSOR_COLOUR, FONT, INK } from "./pens.js";
import { hasGeometry } from "./shapes.js";

/** @import { Route } from "../common/data.js" */
/** @import { LabelSpace, Painter } from "./painter.js" */
/** @import { Pen } from "./pens.js" */

/** @type {Pen} */
const CHOSEN_PEN = { stroke: "#ffd43bb3", fill: "", width: 13, dashes: [], radius: 0 };

/** Sets the chosen route apart from the others, as a marker pen would. @param {Painter} painter @param {Route} route */
export function paintChosenRoute(painter, route) {
  if (route.course !== undefined && data.routes.length > 1) painter.shape(route.course, CHOSEN_PEN);
}

/** Draws a feature's shape. A row of the route that has none is shown where its stations put it.
 * @param {Painter} painter @param {Route | null} route @param {number} feature @param {Pen} pen */
export function paintHighlight(painter, route, feature, pen) {
  if (hasGeometry(feature)) return painter.shape(feature, pen);
  const row = route && rowOf(route, feature);
  if (!row || route.course === undefined) return;
  const [from, to] = [clampTo(route, row[1]), clampTo(route, row[2] ?? row[1])];
  const [start, end] = [sampleAt(route, from), sampleAt(route, to)];
  if (row[2] === null && from === row[1]) painter.disc(start.east, start.north, pen.radius, pen.fill, pen.stroke);
  if (from === to) return;
  const { distance, east, north } = route.samples;
  const inside = [...distance.keys()].filter((at) => distance[at] > from && distance[at] <= to);
  const path = [
    { ...start, along: from },
    ...inside.map((at) => ({ east: east[at], north: north[at], along: distance[at] })),
    { ...end, along: to },
  ];
  painter.freely((context) => {
    Object.assign(context, { strokeStyle: pen.stroke, lineWidth: pen.width });
    context.beginPath();
    path.forEach((place, index) => {
      const [left, top] = [painter.camera.screenX(place.east), painter.camera.screenY(place.north)];
      // Across a gap in the route the distance stands still.
      if (index && place.along - path[index - 1].along > SAME_PLACE) context.lineTo(left, top);
      else context.moveTo(left, top);
    });
    context.stroke();
  });
}

/** The screen positions on the line square to the route, by pixels to its right.
 * @param {Painter} painter @param {Route} route @param {number} distance */
function crossing({ camera }, route, distance) {
  const { east, north, aheadEast, aheadNorth } = sampleAt(route, distance);
  const [left, top] = [camera.screenX(east), camera.screenY(north)];
  return {
    east,
    north,
    isSeen: camera.sees(east, north, 100),
    angle: Math.atan2(aheadEast, aheadNorth),
    /** @param {number} pixels @returns {[number, number]} */
    aside: (pixels) => [left + aheadNorth * pixels, top + aheadEast * pixels],
  };
}

/** A leader with its label along the end, never upside down.
 * @param {Painter} painter @param {LabelSpace} space @param {ReturnType<typeof crossing>} across
 * @param {number} reach In pixels to the right. @param {string} text @param {string} colour */
function paintFlag(painter, space, across, reach, text, colour) {
  const side = Math.sign(reach);
  const [start, end] = [across.aside(reach), across.aside(reach + 6 * text.length * side)];
  if (!space.take(start, end)) return;
  const isFlipped = Math.cos(across.angle) < 0;
  painter.stroke(across.aside(0), end, colour, 0.6);
  const angle = across.angle + (isFlipped ? Math.PI : 0);
  painter.label(text, ...start, colour, { angle, lift: 7, align: side > 0 === isFlipped ? "right" : "left" });
}

/** @param {Painter} painter @param {LabelSpace} space @param {Route} route */
export function* paintStations(painter, space, route) {
  const spacing = route.interval * painter.camera.scale;
  if (route.course === undefined || spacing * route.runs.length < 60) return;
  const [ticked, labelled] = [7, 42].map((least) => Math.max(1, roundStep(least / spacing)));
  const reach = Math.min(70, Math.max(16, 18 * painter.camera.scale));
  for (const run of route.runs) {
    const number = run.isWhole ? Math.round(run.reading / route.interval) : NaN;
    const isLabelled = number % labelled === 0 || (Number.isNaN(number) && labelled <= 2);
    if (number % ticked !== 0 && !isLabelled) continue;
    const across = crossing(painter, route, run.distance);
    if (!across.isSeen) continue;
    painter.stroke(across.aside(-4), across.aside(4), INK, 1);
    if (isLabelled) paintFlag(painter, space, across, -reach, run.start, INK);
    yield;
  }
  for (const [distance, name] of spacing > 6 ? route.mainPoints : []) {
    const across = crossing(painter, route, distance);
    if (across.isSeen) paintFlag(painter, space, across, reach + 8, name, "#a3262a");
    yield;
  }
}

/** @param {Painter} painter @param {Route} route @param {number} distance */
export function paintCursor(painter, route, distance) {
  if (route.course === undefined) return;
  const across = crossing(painter, route, distance);
  const offsets = sectionNear(route, distance)?.lines.flatMap((line) => line.points.map(([offset]) => offset)) ?? [];
  const left = offsets.reduce((least, offset) => Math.min(least, offset * painter.camera.scale), -26);
  const right = offsets.reduce((most, offset) => Math.max(most, offset * painter.camera.scale), 26);
  painter.stroke(across.aside(left), across.aside(right), "#fff", 4.5);
  painter.stroke(across.aside(left), across.aside(right), CURSOR_COLOUR, 2);
  painter.disc(across.east, across.north, 5, CURSOR_COLOUR, "#fff");
  const [x, y] = across.aside(right);
  const text = stationAt(route, distance);
  painter.freely((context) => {
    Object.assign(context, { font: `bold 12px ${FONT}`, textBaseline: "middle", fillStyle: CURSOR_COLOUR });
    const width = context.measureText(text).width + 14;
    const start = x < across.aside(0)[0] ? x - width + 3 : x - 3;
    context.beginPath();
    context.roundRect(start, y - 10, width, 20, 10);
    context.fill();
    context.fillStyle = "#fff";
    context.fillText(text, start + 7, y + 1);
  });
}
