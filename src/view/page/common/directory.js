// Finds the route of a feature and the rows of a route, and counts the stations of a route that is only a line.

import { linesOf } from "../map/shapes.js";
import { data } from "./data.js";
import { SAME_PLACE, rangeOf } from "./route.js";
import { state, update } from "./state.js";
import { fixed } from "./words.js";

/** @import { Route, RouteEntry, Row, Run, Samples } from "./data.js" */

/** The metres between the station marks of a route without a design. */
const USUAL_INTERVAL = 20;

/** @param {RouteEntry} route */
export function rowsOf({ rowList }) {
  return rowList === undefined ? [] : data.rowLists[rowList];
}

/** @param {RouteEntry} route @param {number} feature @returns {Row | undefined} */
export function rowOf(route, feature) {
  return rowsOf(route).find((row) => row[0] === feature);
}

/** Whether the legend hides all of its lines. @param {RouteEntry} route */
export function isSwitchedOff({ lines }) {
  return lines.length > 0 && lines.every((line) => state.hidden[line]);
}

/** @param {RouteEntry} route */
function featuresOfRoute(route) {
  return [...route.lines, route.register ?? [], ...rowsOf(route).map(([feature]) => feature)].flat();
}

/** It is made at the first click, so that a city opens without it. @type {Map<number, RouteEntry> | undefined} */
let routesByFeature;

/** The route that a feature draws, registers or lies along. Of several with one name, the chosen one is preferred.
 * @param {number} feature @returns {RouteEntry | undefined} */
export function routeOf(feature) {
  if (state.route && featuresOfRoute(state.route).includes(feature)) return state.route;
  if (!routesByFeature) {
    routesByFeature = new Map();
    // Backwards, so that the fullest route has the last word.
    for (const route of [...data.routes].reverse()) {
      for (const own of featuresOfRoute(route)) routesByFeature.set(own, route);
    }
  }
  return routesByFeature.get(feature);
}

/** Two rows for each straight piece, so that the direction turns at a corner and the distance skips a gap.
 * @param {RouteEntry} route @returns {Samples} */
function samplesAlong({ course, length }) {
  /** @type {Samples} */
  const samples = {
    ...{ distance: [], east: [], north: [], aheadEast: [], aheadNorth: [] },
    ...{ design: [], ground: [], slopeLeft: [], slopeRight: [] },
  };
  let travelled = 0;
  for (const line of course === undefined ? [] : linesOf(course)) {
    for (let vertex = 1; vertex < line.length; vertex++) {
      const [[fromEast, fromNorth], [toEast, toNorth]] = [line[vertex - 1], line[vertex]];
      const step = Math.hypot(toEast - fromEast, toNorth - fromNorth);
      if (!step) continue;
      const [aheadEast, aheadNorth] = [(toEast - fromEast) / step, (toNorth - fromNorth) / step];
      samples.distance.push(travelled, (travelled += step));
      samples.east.push(fromEast, toEast);
      samples.north.push(fromNorth, toNorth);
      samples.aheadEast.push(aheadEast, aheadEast);
      samples.aheadNorth.push(aheadNorth, aheadNorth);
    }
  }
  // The page's line is rounded and may be thinned, so it is stretched to the true length.
  samples.distance = travelled ? samples.distance.map((distance) => (distance / travelled) * length) : [0, length];
  return samples;
}

/** @param {number} length @returns {Run[]} */
function usualRuns(length) {
  /** @param {number} number @param {number} plus */
  const run = (number, plus) => {
    const [distance, base] = [number * USUAL_INTERVAL + plus, `No.${number}`];
    return { distance, reading: distance, start: plus ? `${base}+${plus}` : base, isWhole: !plus, base, plus };
  };
  const last = Math.floor(length / USUAL_INTERVAL);
  const rest = Number(fixed(length - last * USUAL_INTERVAL, 3));
  const marks = Array.from({ length: last + 1 }, (_, number) => run(number, 0));
  return rest > SAME_PLACE / 4 ? [...marks, run(last, rest)] : marks;
}

/** The same route, given its tables if it came without them. @param {RouteEntry | Route} route @returns {Route} */
export function withTables(route) {
  if ("samples" in route) return route;
  const measured = { interval: USUAL_INTERVAL, samples: samplesAlong(route), runs: usualRuns(route.length) };
  return Object.assign(route, measured, { mainPoints: [], bends: [], gradeBreaks: [], sections: [] });
}

/** Chooses a route, with the cursor at its first cross section or its start. @param {RouteEntry} entry */
export function chooseRoute(entry) {
  const route = withTables(entry);
  if (route === state.route) return;
  update({ route, section: null, hovered: null, distance: route.sections[0]?.distance ?? rangeOf(route)[0] });
}
