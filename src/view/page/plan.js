// The plan. The scene is painted off screen a slice at a time, and meanwhile the last picture is moved into place.

import { Camera, roundStep } from "./camera.js";
import { data } from "./data.js";
import { byId, isPrinting } from "./dom.js";
import { Painter } from "./painter.js";
import { boldPen } from "./pens.js";
import { sampleAt } from "./route.js";
import { colourOfFinding, paintScene } from "./scene.js";
import { boxAround, boxOf } from "./shapes.js";
import { state, watch } from "./state.js";
import { paintCursor } from "./stations.js";
import { counted } from "./words.js";

/** @import { Box } from "./shapes.js" */

/** How long the scene may hold up a frame. While the plan is being moved it gets less. */
const SLICE_MS = { moving: 5, still: 30 };
/** Canvases draw lazily, so after this much work they are made to catch up before the clock is read. */
const WORK_BETWEEN_CHECKS = 6000;
const PICKED_PEN = { ...boldPen("#0b6bcb", 0.1), width: 2.6, radius: 7 };

export const planCanvas = /** @type {HTMLCanvasElement} */ (byId("plan"));
export let planCamera = new Camera(0, 0, 1, 1, 1);

const flusher = Object.assign(document.createElement("canvas"), { width: 1, height: 1 }).getContext("2d");
let picture = { canvas: document.createElement("canvas"), camera: planCamera };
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
    const painter = new Painter(spareCanvas, planCamera, density());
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
  const painter = new Painter(planCanvas, planCamera, density());
  const [west, south, east, north] = picture.camera.box();
  const [left, top] = [planCamera.screenX(west), planCamera.screenY(north)];
  const [width, height] = [planCamera.screenX(east) - left, planCamera.screenY(south) - top];
  painter.context.drawImage(picture.canvas, left, top, width, height);
  if (state.picked.length) painter.shape(state.picked[0], PICKED_PEN);
  if (state.route && state.showsStations) paintCursor(painter, state.route, state.distance);
  if (state.finding?.east_north) painter.disc(...state.finding.east_north, 20, "#0000", colourOfFinding(state.finding));

  const metres = roundStep(70 / planCamera.scale);
  byId("scale-bar").style.width = `${metres * planCamera.scale}px`;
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
  else planCanvas.setAttribute("aria-busy", "false");
}

function requestFrame() {
  if (!isFrameDue) requestAnimationFrame(frame);
  isFrameDue = true;
  planCanvas.setAttribute("aria-busy", "true");
}

/** @param {Camera} camera */
export function movePlan(camera) {
  [planCamera, isStale, showsEverything, movedAt] = [camera, true, false, performance.now()];
  requestFrame();
}

/** @param {Box} box */
export function showBox(box) {
  movePlan(planCamera.fitted(box, 30, 0.7));
}

export function showEverything() {
  const boxes = (data.findings ?? []).flatMap(({ east_north: at }) =>
    at ? [/** @type {Box} */ ([...at, ...at])] : [],
  );
  state.hidden.forEach((hidden, feature) => hidden || boxes.push(boxOf(feature)));
  movePlan(planCamera.fitted(boxAround(boxes), 10));
  [showsEverything, movedAt] = [true, -Infinity];
}

/** Follows the size of the panel. On paper it keeps the same ground in view, and draws at once. */
export function resizePlan() {
  const { clientWidth: width, clientHeight: height } = planCanvas;
  if (!width || !height) return;
  const onScreen = cameraBeforePrinting ?? planCamera;
  const resized = onScreen.resized(width, height);
  cameraBeforePrinting = isPrinting() ? onScreen : null;
  planCamera = isPrinting() ? resized.fitted(onScreen.box(), 0, 1) : resized;
  if (showsEverything) showEverything();
  else movePlan(planCamera);
  if (isPrinting()) {
    job = null;
    advanceScene(Infinity);
  }
  compose();
}

export function startPlan() {
  new ResizeObserver(() => isPrinting() || resizePlan()).observe(planCanvas);
  watch(["hidden", "version", "route", "showsStations"], () => {
    [job, isStale] = [null, true];
    requestFrame();
  });
  watch(["picked", "finding", "distance"], requestFrame);
  watch(["distance"], () => {
    if (!state.route || showsEverything) return;
    const { east, north } = sampleAt(state.route, state.distance);
    if (!planCamera.sees(east, north, -20)) movePlan(planCamera.centred(east, north));
  });
}
