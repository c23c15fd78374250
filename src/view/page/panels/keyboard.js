// The keys. They act on the chart that has the focus, else on the map.

import { zoomProfile } from "../charts/profile.js";
import { moveSection, resetSection, stepAlong } from "../charts/section.js";
import { zoomStrip } from "../charts/strip.js";
import { byId } from "../common/dom.js";
import { state, update } from "../common/state.js";
import { moveMap, mapCamera, mapCanvas, showEverything } from "../map/map.js";
import { pickAt } from "../map/pointer.js";
import { leaveRoute } from "./dock.js";

/** @type {Record<string, [right: number, up: number] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
/** @type {Record<string, number | undefined>} */
const ZOOMS = { "+": 1.5, "=": 1.5, ";": 1.5, "-": 1 / 1.5, 0: 0 };
const PAN_PIXELS = 60;

/** @param {Element} focused @param {number} factor 0 shows everything. */
function zoomByKey(focused, factor) {
  if (focused.id === "profile") zoomProfile(factor || 1e-9);
  else if (focused.id === "strip") zoomStrip(factor || 1e-9);
  else if (focused.id === "section" && factor) moveSection((camera) => camera.zoomed(factor));
  else if (focused.id === "section") resetSection();
  else if (factor) moveMap(mapCamera.zoomed(factor));
  else showEverything();
}

function closeUppermost() {
  if (state.picked.length) update({ picked: [] });
  else if (state.version || state.finding) update({ version: null, finding: null });
  else leaveRoute();
}

/** Says whether the key was ours. @param {KeyboardEvent} event @param {Element} focused */
function obey({ key, shiftKey }, focused) {
  const [arrow, zoom] = [ARROWS[key], ZOOMS[key]];
  if (arrow) {
    const [right, up] = arrow;
    if (up && focused.closest("#sidebar, #details")) return false;
    if (state.route && !shiftKey) stepAlong(right + up);
    else moveMap(mapCamera.dragged(-right * PAN_PIXELS, up * PAN_PIXELS));
  } else if (zoom !== undefined) zoomByKey(focused, zoom);
  else if (key === "/") byId("query").focus();
  else if (key === "Escape") closeUppermost();
  else if (key === "Enter" && focused === mapCanvas) pickAt(mapCamera.width / 2, mapCamera.height / 2, true);
  else return false;
  return true;
}

export function startKeyboard() {
  addEventListener("keydown", (event) => {
    const focused = event.target instanceof Element ? event.target : document.body;
    if (event.ctrlKey || event.metaKey || event.altKey || focused.closest("#search, select")) return;
    if (obey(event, focused)) event.preventDefault();
  });
}
