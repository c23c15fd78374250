// Everything on the map that stays put while the cursor moves. It yields often, so that no frame waits for it.

import { data, nameOf, removedFeatures } from "../common/data.js";
import { isSwitchedOff } from "../common/directory.js";
import { state } from "../common/state.js";
import { multiples, roundStep } from "./camera.js";
import { paintText, textCovers, textsOf } from "./lettering.js";
import { paintRouteNames } from "./names.js";
import { LabelSpace } from "./painter.js";
import { CHANGE_COLOURS, INK, boldPen, pensOf } from "./pens.js";
import { paintRelief } from "./relief.js";
import { boxOf, isLine, meets, touches } from "./shapes.js";
import { paintChosenRoute, paintStations } from "./stations.js";

/** @import { Finding, Layer, Version } from "../common/data.js" */
/** @import { Painter } from "./painter.js" */

/** A layer's points are named on the map while no more than this many are in sight. */
const NAMED_POINTS = 25;

/** While a layer is coloured by a column, the others of its kind are drawn this faintly, so that their colours do not compete. */
const FADED = 0.35;

const SYMBOL_ORDER = ["table", "area", "line", "point", "text"];

/** The register of routes has no shapes, so its colours go on the lines of its routes. @param {Layer} layer */
function coloursRoutes(layer) {
  return layer.class === "route" && layer.symbol === "table" && state.colourings.has(layer);
}

/** A coloured layer that mixes areas and lines counts among the lines, which would otherwise cover it.
 * @param {Layer} layer */
function symbolOnMap(layer) {
  if (layer.symbol !== "area" || !state.colourings.has(layer)) return coloursRoutes(layer) ? "line" : layer.symbol;
  for (let feature = layer.first; feature < layer.first + layer.count; feature++) if (isLine(feature)) return "line";
  return "area";
}

/** A coloured layer lies over the others of its kind, which may well run along the same lines. Of two coloured ones,
 * the later choice lies on top. */
function layersInOrder() {
  const coloured = [...state.colourings.keys()];
  const ranked = data.layers.map((layer) => ({ layer, symbol: symbolOnMap(layer), turn: coloured.indexOf(layer) }));
  ranked.sort((a, b) => SYMBOL_ORDER.indexOf(a.symbol) - SYMBOL_ORDER.indexOf(b.symbol) || a.turn - b.turn);
  return ranked.filter(({ symbol }) => symbol !== "table");
}

/** @param {Painter} painter @param {Layer} layer */
function* paintRegister(painter, layer) {
  const penFor = pensOf(layer, painter.camera.scale);
  for (const route of data.routes) {
    if (route.course === undefined || route.register === undefined || isSwitchedOff(route)) continue;
    painter.shape(route.course, penFor(route.register));
    yield;
  }
}

/** @param {Painter} painter */
function* paintLayers(painter) {
  const layers = layersInOrder();
  const isShown = (/** @type {Layer} */ { first, count }) => state.hidden.subarray(first, first + count).includes(0);
  const colouredSymbols = layers.filter(({ layer, turn }) => turn >= 0 && isShown(layer)).map(({ symbol }) => symbol);
  for (const { layer, symbol, turn } of layers) {
    painter.context.globalAlpha = turn < 0 && colouredSymbols.includes(symbol) ? FADED : 1;
    yield* coloursRoutes(layer) ? paintRegister(painter, layer) : paintLayer(painter, layer);
  }
  painter.context.globalAlpha = 1;
}

/** Crosses at round coordinates, as on a survey sheet. @param {Painter} painter */
function paintGrid(painter) {
  const { camera, box } = painter;
  const step = roundStep(130 / camera.scale);
  painter.freely((context) => {
    context.fillStyle = "#c3c9d0";
    for (const left of multiples(box[0], box[2], step).map((east) => Math.round(camera.screenX(east)))) {
      for (const top of multiples(box[1], box[3], step).map((north) => Math.round(camera.screenY(north)))) {
        context.fillRect(left - 4, top, 9, 1);
        context.fillRect(left, top - 4, 1, 9);
      }
    }
  });
}

/** @param {Painter} painter @param {Layer} layer */
function* paintLayer(painter, layer) {
  const penFor = pensOf(layer, painter.camera.scale);
  const textFor = layer.symbol === "text" ? textsOf(layer) : null;
  for (let feature = layer.first; feature < layer.first + layer.count; feature++) {
    if (state.hidden[feature] || !(textFor || meets(feature, painter.box))) continue;
    if (textFor) paintText(painter, textFor(feature), penFor(feature).stroke);
    else painter.shape(feature, penFor(feature));
    yield;
  }
}

/** @param {Painter} painter @param {LabelSpace} space @param {Layer} layer */
function paintNames(painter, space, layer) {
  const seen = [];
  for (let feature = layer.first; feature < layer.first + layer.count; feature++) {
    if (!state.hidden[feature] && meets(feature, painter.box) && seen.push(feature) > NAMED_POINTS) return;
  }
  for (const feature of seen) {
    const [name, [east, north]] = [nameOf(feature).slice(0, 24), boxOf(feature)];
    const [left, top] = [painter.camera.screenX(east) + 7, painter.camera.screenY(north)];
    if (name && space.take([left, top], [left + 8 * name.length, top])) painter.label(name, left, top, INK);
  }
}

/** @param {Painter} painter @param {Version} version */
function* paintChanges(painter, version) {
  painter.wash(0.68);
  const pens = {
    added: boldPen(CHANGE_COLOURS.added),
    changed: boldPen(CHANGE_COLOURS.changed),
    removed: boldPen(CHANGE_COLOURS.removed),
  };
  const former = { ...boldPen("#6b7580", 0), width: 1.5, dashes: [5, 3] };
  for (const feature of version.addedAsShown) {
    if (!state.hidden[feature]) painter.shape(feature, pens.added);
    yield;
  }
  for (const { kind, feature, before, after } of version.changes) {
    if (feature !== undefined && state.hidden[feature]) continue;
    if (before !== undefined) painter.shape(before, kind === "removed" ? pens.removed : former);
    if (after !== undefined) painter.shape(after, pens[kind]);
    yield;
  }
}

/** @param {Finding} finding */
export function colourOfFinding(finding) {
  return finding.is_error ? CHANGE_COLOURS.removed : CHANGE_COLOURS.changed;
}

/** Numbered as in the list, where there is room. @param {Painter} painter @param {Finding[]} findings */
function* paintFindings(painter, findings) {
  const [{ camera }, space] = [painter, new LabelSpace()];
  for (const [index, finding] of findings.entries()) {
    if (!finding.east_north || !camera.sees(...finding.east_north, 20)) continue;
    const [east, north] = finding.east_north;
    const [left, top] = [camera.screenX(east) + 9, camera.screenY(north) - 9];
    painter.disc(east, north, 6.5, colourOfFinding(finding), "#fff");
    if (space.take([left, top], [left + 16, top])) {
      painter.label(String(index + 1), left, top, colourOfFinding(finding), { font: "bold 13px" });
    }
    yield;
  }
}

/** @param {Painter} painter */
export function* paintScene(painter) {
  paintGrid(painter);
  for (const relief of data.reliefs) if (!state.hidden[relief.feature]) yield* paintRelief(painter, relief);
  if (state.route) paintChosenRoute(painter, state.route);
  yield* paintLayers(painter);
  if (state.version) yield* paintChanges(painter, state.version);
  const space = new LabelSpace();
  if (state.route && state.showsStations) yield* paintStations(painter, space, state.route);
  if (state.showsNames) yield* paintRouteNames(painter, space);
  for (const layer of data.layers) if (layer.symbol === "point") paintNames(painter, space, layer);
  yield* paintFindings(painter, data.findings ?? []);
}

/** The features shown at a place, the uppermost layer first, and in each the nearest.
 * @param {number} east @param {number} north @param {number} reach */
export function featuresAt(east, north, reach) {
  /** @type {number[]} */
  let found = [];
  /** @param {number} feature */
  const nearness = (feature) =>
    [0.1, 0.2, 0.4, 0.6, 0.8].filter((share) => touches(feature, east, north, share * reach)).length;
  /** @param {number} feature */
  const rank = (feature) => (removedFeatures.has(feature) ? -1 : nearness(feature));
  for (const { layer } of layersInOrder()) {
    const hits = [];
    const textFor = layer.symbol === "text" ? textsOf(layer) : null;
    for (let feature = layer.first; feature < layer.first + layer.count; feature++) {
      if (state.hidden[feature]) continue;
      const isHit = textFor
        ? textCovers(textFor(feature), east, north, reach / 3)
        : touches(feature, east, north, reach);
      if (isHit) hits.push({ feature, rank: rank(feature) });
    }
    found = found.concat(hits.sort((a, b) => a.rank - b.rank).map((hit) => hit.feature));
  }
  return found.reverse();
}
