// The table under the profile, in the order of a Japanese 縦断図.

import { svg } from "../common/dom.js";
import { sampleAt } from "../common/route.js";
import { fixed, say } from "../common/words.js";
import { roundStep } from "../map/camera.js";
import { caption, captionWidth, polyline } from "./chart.js";

/** @import { Route, Run } from "../common/data.js" */
/** @import { Spot } from "./chart.js" */

/**
 * @typedef {object} Axis The stretch of the route in view.
 * @property {number} from
 * @property {number} to
 * @property {(distance: number) => number} x
 * @property {number[]} rows The samples worth drawing.
 */

/** @typedef {{name: string, title: string, height: number, draw: (top: number, height: number) => Element[]}} Band */

/** The station marks that have room for a column of figures. @param {Route} route @param {Axis} axis @param {number} width */
export function columnsIn(route, axis, width) {
  const every = Math.max(1, roundStep(width / (axis.x(route.interval) - axis.x(0))));
  const seen = route.runs.filter(({ distance }) => distance >= axis.from && distance <= axis.to);

  const columns = seen.filter((run) => run.isWhole && Math.round(run.reading / route.interval) % every === 0);
  /** @type {Run[]} */
  const spaced = [];
  for (const run of [...columns, ...seen.filter((one) => !one.isWhole)]) {
    const room = run.isWhole ? 0.9 * width : 1.3 * width;
    if (spaced.every((other) => Math.abs(axis.x(other.distance) - axis.x(run.distance)) >= room)) spaced.push(run);
  }
  return spaced;
}

/** A caption in the middle of what is in view of a stretch: the first of the texts that fits, if any does.
 * @param {Axis} axis @param {number} from @param {number} to @param {number} top @param {string[]} texts */
function stretchCaption(axis, from, to, top, texts) {
  const [left, right] = [axis.x(Math.max(from, axis.from)), axis.x(Math.min(to, axis.to))];
  const text = texts.find((one) => captionWidth(one) < right - left);
  if (!text) return [];
  const [middle, width] = [(left + right) / 2, captionWidth(text)];
  const backing = svg("rect", { class: "margin", x: middle - width / 2, y: top - 5, width, height: 10 });
  return [backing, caption("", [middle, top], text)];
}

/** @param {Route} route @param {Axis} axis @returns {Band["draw"]} */
function gradeBand({ gradeBreaks }, axis) {
  return (top, height) =>
    gradeBreaks.flatMap(({ distance, grade }, index) => {
      const end = gradeBreaks[index + 1]?.distance;
      if (grade === null || end < axis.from || distance > axis.to) return [];
      const [left, right, middle] = [axis.x(distance), axis.x(end), top + height / 2];
      const rise = Math.sign(grade) * (height / 2 - 2);
      const text = `i=${fixed(grade, 3)}%`;
      return [
        polyline("rule", [[left, top], [left, top + height], null, [right, top], [right, top + height]]),
        polyline("design thin", [
          [left, middle + rise],
          [right, middle - rise],
        ]),
        ...stretchCaption(axis, distance, end, middle, [`${text}  L=${fixed(end - distance, 3)}`, text]),
      ];
    });
}

/** A curve to the right stands above the line. @param {Route} route @param {Axis} axis @returns {Band["draw"]} */
function curvatureBand({ bends }, axis) {
  return (top, height) => {
    const seen = bends.filter(({ from, to }) => to >= axis.from && from <= axis.to);
    const y = (/** @type {number} */ turn) => top + height / 2 - turn * (height / 2 - 4);
    /** @type {Spot[]} */
    const outline = seen.flatMap((bend) => [
      [axis.x(bend.from), y(bend.startTurn)],
      [axis.x(bend.to), y(bend.endTurn)],
    ]);
    /** @type {Spot[]} */
    const base = [
      [axis.x(seen.at(-1)?.to ?? axis.to), y(0)],
      [axis.x(seen[0]?.from ?? axis.from), y(0)],
    ];
    return [
      polyline("bend-fill", [...outline, ...base], true),
      polyline("rule", base),
      polyline("bend", outline),
      ...seen.flatMap(({ from, to, label, startTurn, endTurn }) =>
        stretchCaption(axis, from, to, y(startTurn + endTurn < 0 ? 0.6 : startTurn + endTurn > 0 ? -0.6 : 0.6), [
          label,
        ]),
      ),
    ];
  };
}

/** Each edge of the road, above the line where it is higher than the centre.
 * @param {Route} route @param {Axis} axis @returns {Band["draw"]} */
function superelevationBand({ samples }, axis) {
  const steepest = [...samples.slopeLeft, ...samples.slopeRight].reduce(
    (/** @type {number} */ most, slope) => Math.max(most, Math.abs(slope ?? 0)),
    2,
  );
  return (top, height) => {
    const y = (/** @type {number} */ rise) => top + height / 2 - (rise / steepest) * (height / 2 - 4);
    /** @param {string} style @param {(number | null)[]} slopes @param {number} sign */
    const edge = (style, slopes, sign) =>
      polyline(
        style,
        axis.rows.map((row) => {
          const slope = slopes[row] ?? null;
          return slope === null ? null : [axis.x(samples.distance[row]), y(sign * slope)];
        }),
      );
    return [
      polyline("rule", [
        [axis.x(axis.from), y(0)],
        [axis.x(axis.to), y(0)],
      ]),
      edge("left-edge", samples.slopeLeft, 1),
      edge("right-edge", samples.slopeRight, -1),
      ...levelStretches(samples.distance, samples.slopeLeft, samples.slopeRight).flatMap(({ from, to, slope }) =>
        stretchCaption(axis, from, to, y(0) - 7, [`${fixed(Math.abs(slope), 1)}%`]),
      ),
    ];
  };
}

/** The stretches where neither slope changes, each with the steeper of the two.
 * @param {number[]} distances @param {(number | null)[]} left @param {(number | null)[]} right */
function levelStretches(distances, left, right) {
  const stretches = [];
  for (let first = 0, row = 1; row <= distances.length; row++) {
    if (row < distances.length && left[row] === left[first] && right[row] === right[first]) continue;
    const slope = Math.max(Math.abs(left[first] ?? 0), Math.abs(right[first] ?? 0));
    if (row - first > 1 && slope) stretches.push({ from: distances[first], to: distances[row - 1], slope });
    first = row;
  }
  return stretches;
}

const BAND_TITLES = {
  grade: say("view-page-grade"),
  fill: say("view-page-fill"),
  cut: say("view-page-cut"),
  design: say("view-page-design"),
  ground: say("view-page-ground"),
  distance: say("view-page-distance"),
  station: say("view-page-station"),
  curvature: say("view-page-curvature"),
  superelevation: say("view-page-superelevation"),
};

/** The bands that a route has something for. A tall table has more of them, and its figures stand upright.
 * @param {Route} route @param {Axis} axis @param {Run[]} columns @param {boolean} isTall @returns {Band[]} */
export function bandsOf(route, axis, columns, isTall) {
  const { design, ground, slopeLeft, slopeRight } = route.samples;
  /** @param {keyof typeof BAND_TITLES} name @param {number} height @param {Band["draw"]} draw */
  const band = (name, height, draw) => ({ name, title: BAND_TITLES[name], height, draw });
  /** @param {keyof typeof BAND_TITLES} name @param {(at: ReturnType<typeof sampleAt>, run: Run) => number | string | null} read */
  const figures = (name, read, tall = 48) =>
    band(name, isTall ? tall : 17, (top, height) =>
      columns.map((run) => {
        const value = read(sampleAt(route, run.distance), run) ?? "";
        const text = typeof value === "number" ? fixed(value, 3) : value;
        return caption(`figure-${name}`, [axis.x(run.distance), top + height / 2], text, isTall ? -90 : 0);
      }),
    );
  /** @param {number | null} upper @param {number | null} lower */
  const excess = (upper, lower) => (upper !== null && lower !== null && upper > lower ? upper - lower : null);
  const hasEarthwork = isTall && design.length > 0 && ground.length > 0;
  return [
    route.gradeBreaks.length > 1 && band("grade", isTall ? 32 : 21, gradeBand(route, axis)),
    hasEarthwork && figures("fill", (at) => excess(at.design, at.ground), 40),
    hasEarthwork && figures("cut", (at) => excess(at.ground, at.design), 40),
    design.length > 0 && figures("design", (at) => at.design),
    ground.length > 0 && figures("ground", (at) => at.ground),
    isTall && figures("distance", (_, run) => run.distance, 56),
    figures("station", (_, run) => run.start, 72),
    route.bends.length > 0 && band("curvature", isTall ? 46 : 34, curvatureBand(route, axis)),
    slopeLeft.length + slopeRight.length > 0 &&
      band("superelevation", isTall ? 46 : 34, superelevationBand(route, axis)),
  ].filter((one) => one !== false);
}

/** The band's name in the margin, with a key to its lines where it has two.
 * @param {Band} band @param {number} top @param {number} margin */
export function bandHeading({ name, title, height }, top, margin) {
  const middle = top + height / 2;
  if (name !== "superelevation") return caption("heading", [margin / 2, middle], title);
  return svg(
    "g",
    {},
    caption("heading", [margin / 2, middle - 7], title),
    caption("key", [10, middle + 8], say("view-page-left")),
    polyline("left-edge", [
      [17, middle + 8],
      [32, middle + 8],
    ]),
    caption("key", [43, middle + 8], say("view-page-right")),
    polyline("right-edge", [
      [50, middle + 8],
      [65, middle + 8],
    ]),
  );
}
