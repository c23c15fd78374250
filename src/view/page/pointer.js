// What the pointer does on the plan: it moves the view, reads out its place and picks features.

import { data } from "./data.js";
import { byId } from "./dom.js";
import { listenForGestures } from "./gestures.js";
import { movePlan, planCamera, planCanvas, showEverything } from "./plan.js";
import { abreastOf, kpAt, sectionNear, stationAt } from "./route.js";
import { featuresAt } from "./scene.js";
import { state, update } from "./state.js";
import { fixed, words } from "./words.js";

/** @import { Route } from "./data.js" */

/** A click this near the route, in metres or in pixels, moves the cursor. */
const NEAR_ROUTE = 40;

/** @param {number} left @param {number} top */
function readOut(left, top) {
  const [east, north] = planCamera.placeAt(left, top);
  const parts = [`X ${fixed(north, 2)}`, `Y ${fixed(east, 2)}`];
  const beside = state.route && abreastOf(state.route, east, north);
  if (state.route && beside) {
    const side = `${beside.offset < 0 ? words.left : words.right} ${fixed(Math.abs(beside.offset), 1)} m`;
    const station = stationAt(state.route, beside.distance, 1);
    parts.push(`${state.route.name} ${station}`, kpAt(state.route, beside.distance), side);
  }
  byId("pointer").textContent = parts.filter(Boolean).join("   ");
}

/** Moves the cursor abreast of a place near a route, or onto a section that is within reach of that.
 * @param {Route} route @param {number} east @param {number} north @param {number} reach */
export function bringCursor(route, east, north, reach) {
  const beside = abreastOf(route, east, north);
  if (!beside || Math.abs(beside.offset) > NEAR_ROUTE * Math.max(1, 1 / planCamera.scale)) return;
  const section = sectionNear(route, beside.distance);
  const distance = section && Math.abs(section.distance - beside.distance) < reach ? section.distance : beside.distance;
  update(route === state.route ? { distance } : { route, distance, section: null });
}

/** @param {number} left @param {number} top @param {boolean} isFinger */
export function pickAt(left, top, isFinger) {
  const [east, north] = planCamera.placeAt(left, top);
  const reach = (isFinger ? 12 : 5) / planCamera.scale;
  const picked = featuresAt(east, north, reach);
  const finding = data.findings?.find(
    ({ east_north: at }) => at && Math.hypot(at[0] - east, at[1] - north) < 2 * reach,
  );

  const clicked = data.routes.filter(({ feature }) => feature !== null && picked.includes(feature));
  const route = clicked.find((one) => one === state.route) ?? clicked[0] ?? state.route;
  if (route) bringCursor(route, east, north, reach);
  update(finding ? { finding, picked: [] } : { picked });
  readOut(left, top);
}

export function startPointer() {
  listenForGestures(planCanvas, {
    drag: (right, down) => movePlan(planCamera.dragged(right, down)),
    zoom: (factor, left, top) => movePlan(planCamera.zoomed(factor, left, top)),
    tap: pickAt,
    hover: readOut,
  });
  byId("zoom-in").addEventListener("click", () => movePlan(planCamera.zoomed(2)));
  byId("zoom-out").addEventListener("click", () => movePlan(planCamera.zoomed(0.5)));
  byId("zoom-all").addEventListener("click", showEverything);
}
