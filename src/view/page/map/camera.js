// The part of a plane that a view shows. Y runs up in the plane and down on the screen.

/** @import { Box } from "./shapes.js" */

/** In pixels a metre. */
const SCALE_RANGE = [1e-5, 4000];

export class Camera {
  /** @param {number} x @param {number} y @param {number} scale @param {number} width @param {number} height */
  constructor(x, y, scale, width, height) {
    this.x = x;
    this.y = y;
    this.scale = Math.min(SCALE_RANGE[1], Math.max(SCALE_RANGE[0], scale));
    this.width = width;
    this.height = height;
  }

  /** @param {number} x */
  screenX(x) {
    return (x - this.x) * this.scale + this.width / 2;
  }

  /** @param {number} y */
  screenY(y) {
    return (this.y - y) * this.scale + this.height / 2;
  }

  /** @param {number} left @param {number} top @returns {[number, number]} */
  placeAt(left, top) {
    return [this.x + (left - this.width / 2) / this.scale, this.y - (top - this.height / 2) / this.scale];
  }

  /** What it shows, and so many pixels more. @returns {Box} */
  box(margin = 0) {
    return [...this.placeAt(-margin, this.height + margin), ...this.placeAt(this.width + margin, -margin)];
  }

  /** @param {number} x @param {number} y */
  sees(x, y, margin = 0) {
    const [west, south, east, north] = this.box(margin);
    return x >= west && x <= east && y >= south && y <= north;
  }

  /** @param {number} x @param {number} y */
  centred(x, y, scale = this.scale) {
    return new Camera(x, y, scale, this.width, this.height);
  }

  /** @param {number} width @param {number} height */
  resized(width, height) {
    return new Camera(this.x, this.y, this.scale, width, height);
  }

  /** @param {number} right @param {number} down */
  dragged(right, down) {
    return this.centred(this.x - right / this.scale, this.y + down / this.scale);
  }

  /** Zooms, keeping one point of the screen still. @param {number} factor */
  zoomed(factor, left = this.width / 2, top = this.height / 2) {
    const [x, y] = this.placeAt(left, top);
    return this.centred(x, y, this.scale * factor).dragged(left - this.width / 2, top - this.height / 2);
  }

  /** Shows a box, and at least `least` metres. @param {Box} box @param {number} least */
  fitted([west, south, east, north], least, share = 0.88) {
    if (!(west <= east)) return this;
    const scale = Math.min(this.width / Math.max(east - west, least), this.height / Math.max(north - south, least));
    return this.centred((west + east) / 2, (south + north) / 2, scale * share);
  }
}

/** The smallest of 1, 2, 5, 10 … that is at least `least`. @param {number} least */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((step) => step * power >= least) ?? 10);
}

/** The multiples of a step within a range. @param {number} from @param {number} to @param {number} step */
export function multiples(from, to, step) {
  const first = Math.ceil(from / step);
  const length = Math.min(1000, Math.max(0, Math.floor(to / step) - first + 1));
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}
