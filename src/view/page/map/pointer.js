// What the pointer does on the map: it moves the view, reads out its place and picks features.

import { data, removedFeatures } from "../common/data.js";
import { routeOf, rowsOf, withTables } from "../common/directory.js";
import { byId } from "../common/dom.js";
import { abreastOf, kpAt, sectionNear, stationAt } from "../common/route.js";
import { state, update } from "../common/state.js";
import { fixed, say } from "../common/words.js";
import { listenForGestures } from "./gestures.js";
import { moveMap, mapCamera, mapCanvas, showEverything } from "./map.js";
import { featuresAt } from "./scene.js";
import { touches } from "./shapes.js";

/** @import { Route } from "../common/data.js" */

/** A click this near the route, in metres or in pixels, moves the cursor. */
const NEAR_ROUTE = 40;

/** @param {number} left @param {number} top */
function readOut(left, top) {
  const [east, north] = mapCamera.placeAt(left, top);
  const parts = [`X ${fixed(north, 2)}`, `Y ${fixed(east, 2)}`];
  const beside = state.route && abreastOf(state.route, east, north);
  if (state.route && beside) {
    const side = `${beside.offset < 0 ? say("view-page-left") : say("view-page-right")} ${fixed(Math.abs(beside.offset), 1)} m`;
    const station = stationAt(state.route, beside.distance, 1);
    parts.push(`${state.route.name} ${station}`.trim(), kpAt(state.route, beside.distance), side);
  }
  byId("pointer").textContent = parts.filter(Boolean).join("   ");
  const under = (state.route ? rowsOf(state.route) : []).filter(
    ([feature]) => !state.hidden[feature] && touches(feature, east, north, 5 / mapCamera.scale),
  );
  const hovered = (under.filter(([feature]) => !removedFeatures.has(feature)).at(-1) ?? under.at(-1))?.[0] ?? null;
  if (hovered !== state.hovered) update({ hovered });
}

/** Moves the cursor abreast of a place near a route, or onto a section that is within reach of that.
 * @param {Route} route @param {number} east @param {number} north @param {number} reach */
export function bringCursor(route, east, north, reach) {
  const beside = abreastOf(route, east, north);
  if (!beside || Math.abs(beside.offset) > NEAR_ROUTE * Math.max(1, 1 / mapCamera.scale)) return;
  const section = sectionNear(route, beside.distance);
  const distance = section && Math.abs(section.distance - beside.distance) < reach ? section.distance : beside.distance;
  update(route === state.route ? { distance } : { route, distance, section: null });
}

/** @param {number} left @param {number} top @param {boolean} isFinger */
export function pickAt(left, top, isFinger) {
  const [east, north] = mapCamera.placeAt(left, top);
  const reach = (isFinger ? 12 : 5) / mapCamera.scale;
  const picked = featuresAt(east, north, reach);
  const finding = data.findings?.find(
    ({ east_north: at }) => at && Math.hypot(at[0] - east, at[1] - north) < 2 * reach,
  );

  const clicked = picked.map(routeOf).find(Boolean);
  const route = clicked ? withTables(clicked) : state.route;
  if (route) bringCursor(route, east, north, reach);
  update(finding ? { finding, picked: [] } : { picked });
  readOut(left, top);
}

export function startPointer() {
  listenForGestures(mapCanvas, {
    drag: (right, down) => moveMap(mapCamera.dragged(right, down)),
    zoom: (factor, left, top) => moveMap(mapCamera.zoomed(factor, left, top)),
    tap: pickAt,
    hover: readOut,
  });
  mapCanvas.addEventListener("pointerleave", () => update({ hovered: null }));
  byId("zoom-in").addEventListener("click", () => moveMap(mapCamera.zoomed(2)));
  byId("zoom-out").addEventListener("click", () => moveMap(mapCamera.zoomed(0.5)));
  byId("zoom-all").addEventListener("click", showEverything);
}
