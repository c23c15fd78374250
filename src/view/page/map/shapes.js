// Unpacks the shapes that `shapes.rs` packed, and finds what lies at a place.

import { data, fromBase64 } from "../common/data.js";

/** @typedef {[west: number, south: number, east: number, north: number]} Box */

export const POINT = 0;
const LINE = 1;
export const RING = 2;

/** @param {Uint8Array} bytes */
function unpack(bytes) {
  let at = 0;
  // Arithmetic, since JavaScript's shifts stop at 32 bits.
  const unsigned = () => {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = bytes[at++];
      value += (byte & 127) * weight;
      if (!(byte & 128)) return value;
    }
  };
  const signed = () => {
    const value = unsigned();
    return value % 2 ? -(value + 1) / 2 : value / 2;
  };
  const [shapeCount, partCount, vertexCount] = [unsigned(), unsigned(), unsigned()];
  const firstPart = new Uint32Array(shapeCount + 1);
  const firstVertex = new Uint32Array(partCount + 1);
  const kinds = new Uint8Array(partCount);
  const easts = new Float64Array(vertexCount);
  const norths = new Float64Array(vertexCount);
  const boxes = new Float64Array(4 * shapeCount);
  let [part, vertex, eastMm, northMm] = [0, 0, 0, 0];
  for (let shape = 0; shape < shapeCount; shape++) {
    let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let parts = unsigned(); parts > 0; parts--) {
      const head = unsigned();
      kinds[part] = head & 3;
      for (const end = vertex + (head >>> 2); vertex < end; vertex++) {
        const x = (easts[vertex] = (eastMm += signed()) / 1000);
        const y = (norths[vertex] = (northMm += signed()) / 1000);
        if (x < west) west = x;
        if (x > east) east = x;
        if (y < south) south = y;
        if (y > north) north = y;
      }
      firstVertex[++part] = vertex;
    }
    boxes.set([west, south, east, north], 4 * shape);
    firstPart[shape + 1] = part;
  }
  return { firstPart, firstVertex, kinds, easts, norths, boxes };
}

export const shapes = unpack(fromBase64(data.shapes));

/** A shape with no geometry has a box that is inside out. @param {number} shape @returns {Box} */
export function boxOf(shape) {
  const { boxes } = shapes;
  return [boxes[4 * shape], boxes[4 * shape + 1], boxes[4 * shape + 2], boxes[4 * shape + 3]];
}

/** The vertices of each of a shape's lines. @param {number} shape @returns {[east: number, north: number][][]} */
export function linesOf(shape) {
  const { firstPart, firstVertex, kinds, easts, norths } = shapes;
  const lines = [];
  for (let part = firstPart[shape]; part < firstPart[shape + 1]; part++) {
    if (kinds[part] !== LINE) continue;
    /** @type {[number, number][]} */
    const line = [];
    for (let vertex = firstVertex[part]; vertex < firstVertex[part + 1]; vertex++) {
      line.push([easts[vertex], norths[vertex]]);
    }
    lines.push(line);
  }
  return lines;
}

/** @param {number} shape */
export function hasGeometry(shape) {
  return shapes.firstPart[shape] < shapes.firstPart[shape + 1];
}

/** @param {number} shape */
export function isLine(shape) {
  return hasGeometry(shape) && shapes.kinds[shapes.firstPart[shape]] === LINE;
}

/** @param {Box[]} boxes @returns {Box} */
export function boxAround(boxes) {
  return boxes.reduce(
    (a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])],
    [Infinity, Infinity, -Infinity, -Infinity],
  );
}

/** @param {number} shape @param {Box} box */
export function meets(shape, box) {
  const [boxes, at] = [shapes.boxes, 4 * shape];
  return boxes[at] <= box[2] && boxes[at + 2] >= box[0] && boxes[at + 1] <= box[3] && boxes[at + 3] >= box[1];
}

/** Whether a place is inside a shape's areas, or within reach of its lines and points.
 * @param {number} shape @param {number} east @param {number} north @param {number} reach */
export function touches(shape, east, north, reach) {
  if (!meets(shape, [east - reach, north - reach, east + reach, north + reach])) return false;
  const { firstPart, firstVertex, kinds, easts, norths } = shapes;
  let inside = false;
  for (let part = firstPart[shape]; part < firstPart[shape + 1]; part++) {
    const [first, end] = [firstVertex[part], firstVertex[part + 1]];
    let previous = kinds[part] === RING ? end - 1 : first;
    for (let vertex = first; vertex < end; previous = vertex++) {
      const [x, y] = [easts[previous] - east, norths[previous] - north];
      const [dx, dy] = [easts[vertex] - easts[previous], norths[vertex] - norths[previous]];
      if (kinds[part] === RING) {
        if (y > 0 !== norths[vertex] > north && x - (y * dx) / dy > 0) inside = !inside;
      } else {
        const share = Math.min(1, Math.max(0, -(x * dx + y * dy) / (dx * dx + dy * dy || 1)));
        if (Math.hypot(x + share * dx, y + share * dy) <= reach) return true;
      }
    }
  }
  return inside;
}
