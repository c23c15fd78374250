// The map. The scene is painted off screen a slice at a time, and meanwhile the last picture is moved into place.

import { data } from "../common/data.js";
import { rowOf } from "../common/directory.js";
import { byId, isPrinting } from "../common/dom.js";
import { sampleAt } from "../common/route.js";
import { state, watch } from "../common/state.js";
import { counted } from "../common/words.js";
import { Camera, roundStep } from "./camera.js";
import { Painter } from "./painter.js";
import { PICKED_COLOUR, boldPen } from "./pens.js";
import { colourOfFinding, paintScene } from "./scene.js";
import { boxAround, boxOf } from "./shapes.js";
import { paintCursor, paintHighlight } from "./stations.js";

/** @import { Box } from "./shapes.js" */

/** How long the scene may hold up a frame. While the map is being moved it gets less. */
const SLICE_MS = { moving: 5, still: 30 };
/** Canvases draw lazily, so after this much work they are made to catch up before the clock is read. */
const WORK_BETWEEN_CHECKS = 6000;
const PICKED_PEN = { ...boldPen(PICKED_COLOUR, 0.1), width: 2.6, radius: 7 };
/** Wide and translucent, so that a row's own colour shows through. */
const ROW_PEN = { ...PICKED_PEN, stroke: `${PICKED_COLOUR}70`, width: 10, radius: 9 };

export const mapCanvas = /** @type {HTMLCanvasElement} */ (byId("map"));
export let mapCamera = new Camera(0, 0, 1, 1, 1);

const flusher = Object.assign(document.createElement("canvas"), { width: 1, height: 1 }).getContext("2d");
let picture = { canvas: document.createElement("canvas"), camera: mapCamera };
let spareCanvas = document.createElement("canvas");
/** @type {{painter: Painter, steps: Generator} | null} */
let job = null;
/** @type {Camera | null} */
let cameraBeforePrinting = null;
let isStale = true;
let isFrameDue = false;
let showsEverything = true;
let movedAt = -Infinity;

/** Chromium prints a canvas at the wrong size if this is a fraction. */
function density() {
  return isPrinting() ? 2 : Math.min(2, devicePixelRatio);
}

/** @param {number} deadline */
function advanceScene(deadline) {
  if (!job && isStale) {
    const painter = new Painter(spareCanvas, mapCamera, density());
    job = { painter, steps: paintScene(painter) };
    isStale = false;
  }
  while (job) {
    if (job.steps.next().done) {
      [picture, spareCanvas] = [{ canvas: spareCanvas, camera: job.painter.camera }, picture.canvas];
      job = null;
    } else if (job.painter.work > WORK_BETWEEN_CHECKS && deadline < Infinity) {
      job.painter.work = 0;
      flusher?.clearRect(0, 0, 1, 1);
      flusher?.drawImage(spareCanvas, 0, 0, 1, 1, 0, 0, 1, 1);
      if (performance.now() > deadline) return;
    }
  }
}

function compose() {
  const painter = new Painter(mapCanvas, mapCamera, density());
  const [west, south, east, north] = picture.camera.box();
  const [left, top] = [mapCamera.screenX(west), mapCamera.screenY(north)];
  const [width, height] = [mapCamera.screenX(east) - left, mapCamera.screenY(south) - top];
  painter.context.drawImage(picture.canvas, left, top, width, height);
  const [{ route, hovered }, [picked]] = [state, state.picked];
  if (hovered !== null && hovered !== picked && !isPrinting()) paintHighlight(painter, route, hovered, ROW_PEN);
  // The chosen route is set apart already, and a pen over its whole length would hide the colours of its sections.
  const isWholeRoute = data.routes.length > 1 && picked === route?.course;
  if (picked !== undefined && !isWholeRoute) {
    paintHighlight(painter, route, picked, route && rowOf(route, picked) ? ROW_PEN : PICKED_PEN);
  }
  if (state.route && state.showsStations) paintCursor(painter, state.route, state.distance);
  if (state.finding?.east_north) painter.disc(...state.finding.east_north, 20, "#0000", colourOfFinding(state.finding));

  const metres = roundStep(70 / mapCamera.scale);
  byId("scale-bar").style.width = `${metres * mapCamera.scale}px`;
  byId("scale-length").textContent = metres < 1000 ? `${counted(metres)} m` : `${counted(metres / 1000)} km`;
}

function frame() {
  isFrameDue = false;
  const now = performance.now();
  const isMoving = now - movedAt < 120;
  if (!isMoving && isStale) job = null;
  advanceScene(now + (isMoving ? SLICE_MS.moving : SLICE_MS.still));
  compose();
  if (job || isStale) requestFrame();
  else mapCanvas.setAttribute("aria-busy", "false");
}

function requestFrame() {
  if (!isFrameDue) requestAnimationFrame(frame);
  isFrameDue = true;
  mapCanvas.setAttribute("aria-busy", "true");
}

/** @param {Camera} camera */
export function moveMap(camera) {
  [mapCamera, isStale, showsEverything, movedAt] = [camera, true, false, performance.now()];
  requestFrame();
}

/** @param {Box} box */
export function showBox(box) {
  // Choosing a route may just have opened the dock.
  resizeMap();
  const { width, height } = mapCamera;
  // The box goes beside an open card, unless that would leave it less than half of the map.
  const free = byId("details").offsetLeft > width / 2 ? byId("details").offsetLeft : width;
  const beside = mapCamera.resized(free, height).fitted(box, 30, 0.7);
  moveMap(beside.resized(width, height).dragged((free - width) / 2, 0));
}

export function showEverything() {
  const boxes = (data.findings ?? []).flatMap(({ east_north: at }) =>
    at ? [/** @type {Box} */ ([...at, ...at])] : [],
  );
  state.hidden.forEach((hidden, feature) => hidden || boxes.push(boxOf(feature)));
  moveMap(mapCamera.fitted(boxAround(boxes), 10));
  [showsEverything, movedAt] = [true, -Infinity];
}

/** @param {Camera} camera */
function cursorPlace(camera) {
  if (state.route?.course === undefined) return null;
  const { east, north } = sampleAt(state.route, state.distance);
  return { east, north, isSeen: camera.sees(east, north, -20) };
}

/** The camera, moved to the cursor if that is out of sight. @param {Camera} camera */
function seeingCursor(camera) {
  const cursor = cursorPlace(camera);
  return !cursor || cursor.isSeen ? camera : camera.centred(cursor.east, cursor.north);
}

/** Follows the size of the panel. On paper it keeps the same ground in view, and draws at once. */
export function resizeMap() {
  const { clientWidth: width, clientHeight: height } = mapCanvas;
  if (!width || !height) return;
  const onScreen = cameraBeforePrinting ?? mapCamera;
  // The top edge stays where it is, so that the map does not jump under the pointer when a click opens the dock.
  const resized = onScreen.resized(width, height).dragged(0, (onScreen.height - height) / 2);
  cameraBeforePrinting = isPrinting() ? onScreen : null;
  mapCamera = isPrinting() ? resized.fitted(onScreen.box(), 0, 1) : resized;
  if (showsEverything) showEverything();
  else moveMap(isPrinting() || !cursorPlace(onScreen)?.isSeen ? mapCamera : seeingCursor(mapCamera));
  if (isPrinting()) {
    job = null;
    advanceScene(Infinity);
  }
  compose();
}

export function startMap() {
  new ResizeObserver(() => isPrinting() || resizeMap()).observe(mapCanvas);
  watch(["hidden", "version", "route", "showsStations", "showsNames", "colourings"], () => {
    [job, isStale] = [null, true];
    requestFrame();
  });
  watch(["picked", "hovered", "finding", "distance"], requestFrame);
  watch(["distance"], () => {
    const camera = seeingCursor(mapCamera);
    if (!showsEverything && camera !== mapCamera) moveMap(camera);
  });
}
