// Looks things up in a route's tables, between whose rows it only interpolates.

import { fixed } from "./words.js";

/** @import { Route, Section } from "./data.js" */

/** Distances closer than this are one place. */
export const SAME_PLACE = 0.002;

/** The last row at or before a value, else the first.
 * @template Row @param {Row[]} rows @param {(row: Row) => number} key @param {number} value */
function rowAt(rows, key, value) {
  let [low, high] = [0, rows.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (key(rows[middle]) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** @param {Route} route @returns {[number, number]} */
export function rangeOf({ samples: { distance } }) {
  return [distance[0], distance[distance.length - 1]];
}

/** @param {Route} route @param {number} distance */
export function clampTo(route, distance) {
  const [start, end] = rangeOf(route);
  return Math.min(end, Math.max(start, distance));
}

/** @param {Route} route @param {number} distance */
export function sampleAt(route, distance) {
  const { samples } = route;
  const row = rowAt(samples.distance, Number, distance + 1e-6);
  const share = (distance - samples.distance[row]) / (samples.distance[row + 1] - samples.distance[row]);
  /** @param {(number | null)[]} list */
  const between = (list) => {
    const [here, next] = [list[row] ?? null, list[row + 1] ?? null];
    if (!(share > 1e-4) || here === null) return here;
    return next === null ? null : here + (next - here) * share;
  };
  // A section may lie beyond the ends, where the route has no heights.
  const isOnRoute = Math.abs(clampTo(route, distance) - distance) < SAME_PLACE;
  return {
    east: between(samples.east) ?? 0,
    north: between(samples.north) ?? 0,
    aheadEast: between(samples.aheadEast) ?? 0,
    aheadNorth: between(samples.aheadNorth) ?? 0,
    design: isOnRoute ? between(samples.design) : null,
    ground: isOnRoute ? between(samples.ground) : null,
  };
}

/** The nearest place on the route that has a position straight to its side.
 * @param {Route} route @param {number} east @param {number} north */
export function abreastOf(route, east, north) {
  const { samples } = route;
  /** @param {number} row */
  const ahead = (row) =>
    (east - samples.east[row]) * samples.aheadEast[row] + (north - samples.north[row]) * samples.aheadNorth[row];
  let nearest = null;
  for (let row = 1; row < samples.east.length; row++) {
    const [before, after] = [ahead(row - 1), ahead(row)];
    if (before < -SAME_PLACE || after > SAME_PLACE) continue;
    const step = samples.distance[row] - samples.distance[row - 1];
    const distance = samples.distance[row - 1] + step * Math.min(1, Math.max(0, before / (before - after) || 0));
    const centre = sampleAt(route, distance);
    const [toEast, toNorth] = [east - centre.east, north - centre.north];
    const offset = Math.hypot(toEast, toNorth) * Math.sign(toEast * centre.aheadNorth - toNorth * centre.aheadEast);
    if (!nearest || Math.abs(offset) < Math.abs(nearest.offset)) nearest = { distance, offset };
  }
  return nearest;
}

/** @param {Route} route @param {number} distance */
export function stationAt({ runs }, distance, decimals = 3) {
  const slack = Math.max(SAME_PLACE / 2, 0.5 * 10 ** -decimals);
  const run = runs[rowAt(runs, (row) => row.distance, distance + slack)];
  if (Math.abs(distance - run.distance) <= slack) return run.start;
  const plus = Number(fixed(run.plus + distance - run.distance, decimals));
  return `${run.base}${plus < 0 ? "" : "+"}${plus}`;
}

/** Reads one column of the mile posts from the other. @param {Route} route @param {0 | 1} known @param {number} value */
function alongPosts({ postSpans = [] }, known, value) {
  return postSpans.flatMap(([post, next]) => {
    const share = (value - post[known]) / (next[known] - post[known]);
    return share >= 0 && share <= 1 ? [post[1 - known] + (next[1 - known] - post[1 - known]) * share] : [];
  });
}

/** The kilometre point, or nothing outside the mile posts. @param {Route} route @param {number} distance */
export function kpAt(route, distance) {
  const [km] = alongPosts(route, 0, distance);
  return km === undefined ? "" : `${fixed(km, 3)}kp`;
}

/** The distances that carry a station: none where a brake skips it, and two where one repeats it.
 * @param {Route} route @param {number} reading */
function distancesOfReading({ runs }, reading) {
  return runs.flatMap((run, row) => {
    const [past, length] = [reading - run.reading, (runs[row + 1] ?? run).distance - run.distance];
    return past > -SAME_PLACE && past < length + SAME_PLACE ? [run.distance + past] : [];
  });
}

/** Where a typed station is, or null if the text is no station. @param {Route} route @param {string} text */
export function distancesOf(route, text) {
  const plain = text.normalize("NFKC").toLowerCase().replace(/\s/g, "").replace(/[−‐]/g, "-");
  const number = /^(-?\d+\.?\d*)(kp|m)?$/.exec(plain);
  const station = /^(no|sta)?\.?(-?)(\d+)([+-]\d+\.?\d*)?$/.exec(plain);
  let found;
  if (number) {
    found = number[2] === "kp" ? alongPosts(route, 1, Number(number[1])) : [Number(number[1])];
  } else if (station) {
    const [, prefix, minus, count, added = "0"] = station;
    const whole = Number(count) * (prefix === "sta" ? 100 : route.interval);
    // A minus in front covers the whole station.
    found = distancesOfReading(route, minus ? -whole - Math.abs(Number(added)) : whole + Number(added));
  } else {
    return null;
  }
  return found
    .filter((distance) => Math.abs(clampTo(route, distance) - distance) < SAME_PLACE)
    .filter((distance, index, all) => index === 0 || Math.abs(distance - all[index - 1]) > 2 * SAME_PLACE);
}

/** Where the road changes its form, two sections share a distance, and `chosen` says which is meant.
 * @param {Route} route @param {number} distance @param {Section | null} chosen */
export function sectionNear({ sections }, distance, chosen = null) {
  if (chosen?.distance === distance) return chosen;
  const row = rowAt(sections, (section) => section.distance, distance - SAME_PLACE);
  const [here, next] = [sections.at(row), sections.at(row + 1)];
  return here && next && Math.abs(next.distance - distance) < Math.abs(distance - here.distance) ? next : here;
}

/** The next section in a direction, or on a route that has none the next station mark.
 * @param {Route} route @param {number} distance @param {Section | null} chosen @param {number} direction */
export function stepFrom(route, distance, chosen, direction) {
  const { sections, runs } = route;
  const current = sectionNear(route, distance, chosen);
  /** @template {{distance: number}} Stop @param {Stop[]} stops */
  const beyond = (stops) =>
    (direction > 0 ? stops : [...stops].reverse()).find((stop) => (stop.distance - distance) * direction > SAME_PLACE);
  if (!current) return { distance: beyond(runs)?.distance ?? distance, section: null };
  const isOnSection = Math.abs(current.distance - distance) <= SAME_PLACE;
  const section = (isOnSection ? sections[sections.indexOf(current) + direction] : beyond(sections)) ?? current;
  return { distance: section.distance, section };
}
