// Draws shapes and labels on a canvas.

import { FONT, PAPER } from "./pens.js";
import { POINT, RING, meets, shapes } from "./shapes.js";

/** @import { Camera } from "./camera.js" */
/** @import { Pen } from "./pens.js" */

/** A shape smaller than this, in pixels, is drawn as a dot. */
const SPECK = 2.5;

export class Painter {
  /** @param {HTMLCanvasElement} canvas @param {Camera} camera @param {number} density Canvas pixels a CSS pixel. */
  constructor(canvas, camera, density) {
    const [width, height] = [camera.width, camera.height].map((side) => Math.max(1, Math.round(side * density)));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    this.context.setTransform(density, 0, 0, density, 0, 0);
    // A picture that was given up half way may have left this low.
    this.context.globalAlpha = 1;
    this.context.lineJoin = "round";
    this.camera = camera;
    this.box = camera.box(8);
    /** @type {Pen | null} */
    this.pen = null;
    /** A rough measure of the drawing asked for so far. */
    this.work = 0;
    this.wash(1);
  }

  /** Covers what has been drawn with paper. @param {number} opacity */
  wash(opacity) {
    this.freely((context) => {
      context.globalAlpha = opacity;
      context.fillStyle = PAPER;
      context.fillRect(0, 0, this.camera.width + 1, this.camera.height + 1);
    });
  }

  /** Lends out the context, and puts its settings back. @param {(context: CanvasRenderingContext2D) => void} draw */
  freely(draw) {
    this.context.save();
    this.context.setLineDash([]);
    draw(this.context);
    this.context.restore();
    this.work += 60;
  }

  /** @param {number} shape @param {Pen} pen */
  shape(shape, pen) {
    if (!meets(shape, this.box)) return;
    const { context, camera } = this;
    const { firstPart, kinds, boxes } = shapes;
    if (pen !== this.pen) {
      this.pen = pen;
      Object.assign(context, { strokeStyle: pen.stroke, fillStyle: pen.fill || pen.stroke, lineWidth: pen.width });
      context.setLineDash(pen.dashes);
    }
    const width = (boxes[4 * shape + 2] - boxes[4 * shape]) * camera.scale;
    const height = (boxes[4 * shape + 3] - boxes[4 * shape + 1]) * camera.scale;
    if (width < SPECK && height < SPECK && kinds[firstPart[shape]] === RING) {
      const [left, top] = [camera.screenX(boxes[4 * shape]), camera.screenY(boxes[4 * shape + 3])];
      context.fillRect(left, top, Math.max(width, pen.width), Math.max(height, pen.width));
      this.work += 4;
      return;
    }
    context.beginPath();
    if (this.trace(shape, true, pen.radius) && pen.fill) context.fill("evenodd");
    this.trace(shape, false, pen.radius);
    if (pen.width) context.stroke();
    this.work += 20;
  }

  /** Adds a shape's areas and points, or else its lines, to the path, and says whether it has any.
   * @param {number} shape @param {boolean} closed @param {number} radius */
  trace(shape, closed, radius) {
    const { context, camera } = this;
    const { firstPart, firstVertex, kinds, easts, norths } = shapes;
    let traced = false;
    for (let part = firstPart[shape]; part < firstPart[shape + 1]; part++) {
      if (closed !== (kinds[part] === RING || kinds[part] === POINT)) continue;
      traced = true;
      const [first, end] = [firstVertex[part], firstVertex[part + 1]];
      const [startX, startY] = [camera.screenX(easts[first]), camera.screenY(norths[first])];
      context.moveTo(startX + (kinds[part] === POINT ? radius : 0), startY);
      if (kinds[part] === POINT) context.arc(startX, startY, radius, 0, 2 * Math.PI);
      for (let vertex = first + 1, lastX = startX, lastY = startY; vertex < end; vertex++) {
        const x = camera.screenX(easts[vertex]);
        const y = camera.screenY(norths[vertex]);
        if (Math.abs(x - lastX) + Math.abs(y - lastY) < 0.7 && vertex < end - 1) continue;
        context.lineTo((lastX = x), (lastY = y));
        this.work += 2;
      }
      // `closePath` takes time in proportion to the whole path so far.
      if (kinds[part] === RING) context.lineTo(startX, startY);
    }
    return traced;
  }

  /** Text with a halo. @param {string} text @param {number} left @param {number} top @param {string} colour
   * @param {{angle?: number, lift?: number, align?: CanvasTextAlign, font?: string}} manner */
  label(text, left, top, colour, { angle = 0, lift = 0, align = "left", font = "11px" } = {}) {
    this.freely((context) => {
      context.translate(left, top);
      context.rotate(angle);
      Object.assign(context, { font: `${font} ${FONT}`, textAlign: align, textBaseline: "middle" });
      Object.assign(context, { fillStyle: colour, strokeStyle: "#ffffffd9", lineWidth: 3 });
      context.strokeText(text, 0, -lift);
      context.fillText(text, 0, -lift);
    });
  }

  /** @param {string} text @param {string} font */
  widthOf(text, font) {
    this.context.font = `${font} ${FONT}`;
    return this.context.measureText(text).width;
  }

  /** @param {[number, number]} from @param {[number, number]} to @param {string} colour @param {number} width */
  stroke(from, to, colour, width) {
    this.freely((context) => {
      Object.assign(context, { strokeStyle: colour, lineWidth: width });
      context.beginPath();
      context.moveTo(...from);
      context.lineTo(...to);
      context.stroke();
    });
  }

  /** @param {number} east @param {number} north @param {number} radius @param {string} fill @param {string} edge */
  disc(east, north, radius, fill, edge) {
    this.freely((context) => {
      Object.assign(context, { fillStyle: fill, strokeStyle: edge, lineWidth: 2 });
      context.beginPath();
      context.arc(this.camera.screenX(east), this.camera.screenY(north), radius, 0, 2 * Math.PI);
      context.fill();
      context.stroke();
    });
  }
}

/** Keeps labels apart, by noting the squares of the screen that each one covers. */
export class LabelSpace {
  /** @type {Set<number>} */
  taken = new Set();

  /** Takes the room along a line if all of it is free. A label that wants a margin needs the squares around it too.
   * @param {[number, number]} from @param {[number, number]} to */
  take([left, top], [right, bottom], wantsMargin = false) {
    const [side, row] = [7, 4096];
    const steps = Math.ceil(Math.hypot(right - left, bottom - top) / side) || 1;
    const squares = Array.from({ length: steps + 1 }, (_, step) => {
      const share = step / steps;
      return (
        Math.floor((left + (right - left) * share) / side) + row * Math.floor((top + (bottom - top) * share) / side)
      );
    });
    const around = squares.flatMap((square) =>
      [square - row, square, square + row].flatMap((middle) => [middle - 1, middle, middle + 1]),
    );
    if ((wantsMargin ? around : squares).some((square) => this.taken.has(square))) return false;
    for (const square of around) this.taken.add(square);
    return true;
  }
}
