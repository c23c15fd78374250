// Writes the names of routes along their lines, once the map is near enough for them to be told apart.

import { data } from "../common/data.js";
import { isSwitchedOff } from "../common/directory.js";
import { state } from "../common/state.js";
import { INK } from "./pens.js";
import { linesOf, meets } from "./shapes.js";

/** @import { RouteEntry } from "../common/data.js" */
/** @import { Camera } from "./camera.js" */
/** @import { LabelSpace, Painter } from "./painter.js" */

/** @typedef {[left: number, top: number]} Pixel */

/** In pixels a metre: the scales from which routes are named where they are few, and however many they are. */
const NEAR = { sparse: 0.04, dense: 0.25 };
/** No more routes than this are named at once. */
const NAMED_ROUTES = 300;
/** A name may begin at steps of this many pixels along its line. */
const NAME_STEP = 8;
/** A line is straight enough for a name where its chord is this share of its length. */
const STRAIGHT = 0.97;
const NAME_LETTERS = 30;

/** The parts of a line that are in sight, as places at even steps. @param {Camera} camera @param {number[][]} line */
function stepsInSight(camera, line) {
  /** @type {Pixel[][]} */
  const chains = [[]];
  const reach = Math.hypot(camera.width, camera.height) / 2;
  let ahead = 0;
  for (let vertex = 1; vertex < line.length; vertex++) {
    const [left, top] = [camera.screenX(line[vertex - 1][0]), camera.screenY(line[vertex - 1][1])];
    const [right, down] = [camera.screenX(line[vertex][0]) - left, camera.screenY(line[vertex][1]) - top];
    const length = Math.hypot(right, down);
    if (!length) continue;
    // Seen from near, a piece may be millions of pixels long, so only its part abreast of the screen is walked.
    const middle = ((camera.width / 2 - left) * right + (camera.height / 2 - top) * down) / length;
    if (ahead < middle - reach || ahead > middle + reach) chains.push([]);
    for (ahead = Math.max(ahead, middle - reach); ahead < Math.min(length, middle + reach); ahead += NAME_STEP) {
      const [x, y] = [left + (right * ahead) / length, top + (down * ahead) / length];
      const isInSight = x > 10 && y > 10 && x < camera.width - 10 && y < camera.height - 10;
      if (isInSight) chains[chains.length - 1].push([x, y]);
      else if (chains[chains.length - 1].length) chains.push([]);
    }
    if (ahead < length) chains.push([]);
    ahead = Math.min(NAME_STEP, Math.max(0, ahead - length));
  }
  return chains;
}

/** Writes a name once, as near to the middle of what is in sight of the route as there is room.
 * @param {Painter} painter @param {LabelSpace} space @param {string} name @param {number} course @param {string} font */
function paintRouteName(painter, space, name, course, font) {
  const text = name.length > NAME_LETTERS ? `${name.slice(0, NAME_LETTERS)}…` : name;
  const steps = Math.ceil(painter.widthOf(text, font) / NAME_STEP);
  const chains = linesOf(course).flatMap((line) => stepsInSight(painter.camera, line));
  for (const chain of chains.filter(({ length }) => length > steps).sort((a, b) => b.length - a.length)) {
    const count = chain.length - steps;
    const starts = [...Array(count).keys()].sort((a, b) => Math.abs(a - count / 2) - Math.abs(b - count / 2));
    for (const start of starts) {
      const [[left, top], [right, bottom]] = [chain[start], chain[start + steps]].sort((a, b) => a[0] - b[0]);
      if (Math.hypot(right - left, bottom - top) < STRAIGHT * steps * NAME_STEP) continue;
      // The name stands beside the line, whose colour may carry a meaning.
      const angle = Math.atan2(bottom - top, right - left);
      const [x, y] = [9 * Math.sin(angle), -9 * Math.cos(angle)];
      if (!space.take([left + x, top + y], [right + x, bottom + y], true)) continue;
      painter.label(text, (left + right) / 2 + x, (top + bottom) / 2 + y, INK, { angle, align: "center", font });
      return;
    }
  }
}

/** The chosen route gets its room first, then the longest. @param {Painter} painter @param {LabelSpace} space */
export function* paintRouteNames(painter, space) {
  // The title of the page names an only route.
  if (data.routes.length < 2 || painter.camera.scale < NEAR.sparse) return;
  /** @param {RouteEntry} route */
  const isInSight = (route) => route.course !== undefined && meets(route.course, painter.box) && !isSwitchedOff(route);
  const others = data.routes.filter((route) => route !== state.route && isInSight(route));
  const isNear = others.length <= NAMED_ROUTES || painter.camera.scale >= NEAR.dense;
  for (const route of [state.route ?? [], isNear ? others.slice(0, NAMED_ROUTES) : []].flat()) {
    const font = route === state.route ? "bold 12px" : "11px";
    if (route.name && route.course !== undefined) paintRouteName(painter, space, route.name, route.course, font);
    yield;
  }
}
