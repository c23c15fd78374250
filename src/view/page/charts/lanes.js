// Arranges a route's rows for the strip diagram: in bands by class and column, and in lanes where they overlap.

import { colouringOf } from "../common/colouring.js";
import { labelOf, layerOf, removedFeatures } from "../common/data.js";
import { rowsOf } from "../common/directory.js";
import { SAME_PLACE } from "../common/route.js";
import { state } from "../common/state.js";
import { className, columnName } from "../common/words.js";

/** @import { Colouring } from "../common/colouring.js" */
/** @import { Layer, Route, Row } from "../common/data.js" */

/**
 * @typedef {object} StripBand
 * @property {string} name The class, and the column if the class has several bands.
 * @property {string} title
 * @property {boolean} isFirst Whether it is the first band of its class.
 * @property {Row[][]} lanes Each in order along the route.
 * @property {Colouring} [colouring]
 * @property {(feature: number) => string} colourOf
 * @property {(feature: number) => string} textOf
 */

/** Puts each row in the first lane that is free. Lines that only touch share a lane, and points at one place do not.
 * @param {Row[]} rows */
function inLanes(rows) {
  /** @type {Row[][]} */
  const lanes = [];
  /** @param {Row} last @param {Row} next */
  const isClear = (last, next) =>
    next[1] > (last[2] ?? last[1]) + (last[2] === null || next[2] === null ? SAME_PLACE : -SAME_PLACE);
  for (const row of [...rows].sort((a, b) => a[1] - b[1] || a[0] - b[0])) {
    const lane = lanes.find((one) => isClear(one[one.length - 1], row));
    if (lane) lane.push(row);
    else lanes.push([row]);
  }
  return lanes;
}

/** @param {Colouring} colouring */
function colouredBy(colouring) {
  const colourOf = (/** @type {number} */ feature) => colouring.classes[colouring.classOf(feature)].colour;
  return { colouring, colourOf, textOf: colouring.textOf };
}

/** A class has one band, unless the data names columns that have a band each.
 * @param {Layer} layer @param {Row[]} rows @returns {StripBand[]} */
function bandsOfLayer(layer, rows) {
  const standing = rows.filter(([feature]) => !removedFeatures.has(feature));
  const lanes = [
    ...inLanes(standing.filter(([, , to]) => to !== null)),
    ...inLanes(standing.filter(([, , to]) => to === null)),
  ];
  const goneLanes = inLanes(rows.filter(([feature]) => removedFeatures.has(feature)));
  const own = { name: layer.class, title: className(layer), isFirst: true, lanes: [...lanes, ...goneLanes] };
  const plain = { ...own, colourOf: () => layer.colour, textOf: labelOf };
  const chosen = state.colourings.get(layer);
  const columns = layer.columns
    .filter(({ style }) => style?.band)
    .sort((a, b) => Number(a.style?.band) - Number(b.style?.band));
  if (!columns.length) {
    if (!chosen) return [plain];
    const textOf = (/** @type {number} */ feature) =>
      [...new Set([labelOf(feature), chosen.textOf(feature)])].join(" ").trim();
    return [{ ...own, ...colouredBy(chosen), textOf }];
  }
  if (chosen && !columns.includes(chosen.column)) columns.push(chosen.column);
  // What is gone has a place in the first band only, so that the others show the road as it stands.
  const bands = columns.map((column) => ({
    ...{ name: `${layer.class}.${column.name}`, title: columnName(column), isFirst: false, lanes },
    ...colouredBy(colouringOf(layer, column)),
  }));
  return [{ ...plain, colourOf: () => "#dde3ea" }, ...(lanes.length ? bands : [])];
}

/** The classes with several bands come first, then those with lines, then those with only points. @param {Route} route */
export function stripBandsOf(route) {
  /** @type {Map<Layer, Row[]>} */
  const byLayer = new Map();
  for (const row of rowsOf(route)) {
    const layer = layerOf(row[0]);
    if (!byLayer.get(layer)?.push(row)) byLayer.set(layer, [row]);
  }
  const groups = [...byLayer].map(([layer, rows]) => ({
    bands: bandsOfLayer(layer, rows),
    hasLines: rows.some(([, , to]) => to !== null),
  }));
  groups.sort((a, b) => b.bands.length - a.bands.length || Number(b.hasLines) - Number(a.hasLines));
  return groups.flatMap(({ bands }) => bands);
}
