// Sorts a layer's features into a few coloured classes by one column: ranges for numbers and dates, else its values.

import { roundStep } from "../map/camera.js";
import { removedFeatures } from "./data.js";
import { say } from "./words.js";

/** @import { Column, Layer } from "./data.js" */

/** @typedef {{label: string, colour: string}} Shade */
/** @typedef {{shades: Shade[], placeOf: (value: string) => number}} Scale A value that has no shade has the place -1. */

/**
 * @typedef {object} Colouring
 * @property {Column} column
 * @property {(Shade & {count: number})[]} classes The count is of the features that are still standing.
 * @property {(feature: number) => number} classOf
 * @property {(feature: number) => string} textOf Its value, as a reader should see it.
 */

/** Okabe and Ito's colours, which people with any kind of colour blindness can tell apart. The palest comes last. */
const DISTINCT = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442"];
/** Steps of the viridis scale, which darkens steadily and so keeps its order in grey too. */
const ORDERED = ["#e3d026", "#5ec962", "#21918c", "#3b528b", "#440154"];
const OTHER_COLOUR = "#4a4a4a";
const NO_VALUE_COLOUR = "#c4c8cc";

/** @param {string} value */
function worded(value) {
  if (value === "true") return say("view-page-yes");
  return value === "false" ? say("view-page-no") : value;
}

/** @param {number} place @param {number} count */
function orderedColour(place, count) {
  return ORDERED[count > 1 ? Math.round((place * (ORDERED.length - 1)) / (count - 1)) : 2];
}

/** @param {[value: string, colour: string][]} colours @returns {Scale} */
function valueScale(colours) {
  const places = new Map(colours.map(([value], place) => [value, place]));
  const shades = colours.map(([value, colour]) => ({ label: worded(value), colour }));
  return { shades, placeOf: (value) => places.get(value) ?? -1 };
}

/** @param {number[]} breaks @param {(value: string) => number} read @returns {Scale} */
function rangeScale(breaks, read) {
  const shades = [...breaks, Infinity].map((to, place) => {
    const from = breaks[place - 1];
    const closed = place ? say("view-page-between", { from, to }) : say("view-page-under", { to });
    const label = to === Infinity ? say("view-page-at-least", { from }) : closed;
    return { label, colour: orderedColour(place, breaks.length + 1) };
  });
  const placeOf = (/** @type {string} */ value) => {
    const number = read(value);
    return Number.isNaN(number) ? -1 : breaks.filter((from) => from <= number).length;
  };
  return { shades, placeOf };
}

/** Round numbers that part the features into classes of about one size. @param {Float64Array} sorted */
function evenBreaks(sorted) {
  const at = (/** @type {number} */ share) => sorted[Math.floor(share * sorted.length)];
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const spread = at(0.8) - at(0.2);
  const shares = ORDERED.slice(1).map((_, index) => (index + 1) / ORDERED.length);
  // Where most features share one value, the range is parted evenly instead.
  const rough = shares.map((share) => (spread ? at(share) : least + share * (most - least)));
  const step = Math.max(roundStep((spread || most - least) / 25), Number(sorted.every(Number.isInteger)));
  const round = rough.map((number) => Number((Math.round(number / step) * step).toPrecision(12)));
  const breaks = [...new Set(round)].filter((number) => number > least && number <= most);
  return breaks.length ? breaks : [most];
}

/** @param {string} value */
function numberIn(value) {
  return /^[-+]?(\d+\.?\d*|\.\d+)$/.test(value) ? Number(value) : NaN;
}

/** @param {string} value */
function yearIn(value) {
  return /^\d{4}(-\d\d|$)/.test(value) ? Number(value.slice(0, 4)) : NaN;
}

/** @param {Column} column @param {Map<string, number>} counts Of each value. @returns {Scale} */
function scaleFor({ style }, counts) {
  if (style?.breaks.length) return rangeScale(style.breaks, numberIn);
  const values = [...counts.keys()];
  const named = style?.colours ?? [];
  const read = [numberIn, yearIn].find((one) => values.every((value) => Number.isFinite(one(value))));
  if (read && !named.length && values.length > ORDERED.length) {
    const numbers = [...counts].flatMap(([value, count]) => Array(count).fill(read(value)));
    return rangeScale(evenBreaks(Float64Array.from(numbers).sort()), read);
  }
  if (read && !named.length) {
    values.sort((a, b) => read(a) - read(b) || a.localeCompare(b));
    return valueScale(values.map((value, place) => [value, orderedColour(place, values.length)]));
  }
  const spare = DISTINCT.filter((colour) => named.every(([, taken]) => taken !== colour));
  const commonest = values
    .filter((value) => named.every(([known]) => known !== value))
    .sort((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0))
    .slice(0, spare.length)
    .sort((a, b) => a.localeCompare(b, "ja", { numeric: true }));
  return valueScale([
    ...named,
    ...commonest.map((value, place) => /** @type {[string, string]} */ ([value, spare[place]])),
  ]);
}

/** @type {Map<Column, Colouring>} */
const knownColourings = new Map();

/** The classes are those of the whole layer, so that a value has one colour on the map and on every route.
 * @param {Layer} layer @param {Column} column @returns {Colouring} */
export function colouringOf(layer, column) {
  const known = knownColourings.get(column);
  if (known) return known;
  const values = column.values.map((value) => value || (column.style?.blank ?? ""));
  const cellAt = (/** @type {number} */ feature) => column.cells[feature - layer.first] ?? 0;
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (let feature = layer.first; feature < layer.first + layer.count; feature++) {
    const value = values[cellAt(feature)];
    if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const { shades, placeOf } = scaleFor(column, counts);
  const classes = [
    ...shades,
    { label: say("view-page-other-values"), colour: OTHER_COLOUR },
    { label: say("view-page-no-value"), colour: NO_VALUE_COLOUR },
  ].map((shade) => ({ ...shade, count: 0 }));
  const places = values.map((value) => {
    const place = value ? placeOf(value) : shades.length + 1;
    return place < 0 ? shades.length : place;
  });
  const classOf = (/** @type {number} */ feature) => places[cellAt(feature)];
  for (let feature = layer.first; feature < layer.first + layer.count; feature++) {
    if (!removedFeatures.has(feature)) classes[classOf(feature)].count++;
  }
  const textOf = (/** @type {number} */ feature) => worded(values[cellAt(feature)]);
  const colouring = { column, classes, classOf, textOf };
  knownColourings.set(column, colouring);
  return colouring;
}
