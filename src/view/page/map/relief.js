// Shaded surfaces.

import { fromBase64, layerOf } from "../common/data.js";
import { channelsOf, rgb } from "./pens.js";

/** @import { Relief, Tile } from "../common/data.js" */
/** @import { Painter } from "./painter.js" */

/** @type {Map<Tile, HTMLCanvasElement>} */
const tileImages = new Map();

/** The colour of each shade: from the class's colour in shadow to nearly white in the light. @param {string} colour */
function tonesOf(colour) {
  const channels = channelsOf(colour);
  return Array.from({ length: 256 }, (_, shade) =>
    channels.map((channel) => {
      const [dark, light] = [40 + 0.45 * channel, 244 + 0.04 * channel];
      return dark + (light - dark) * (shade / 255) ** 1.1;
    }),
  );
}

/** @param {Tile} tile @param {Uint32Array} palette A pixel for each shade. */
function imageOf(tile, palette) {
  const pixels = new ImageData(tile.side, tile.side);
  const [shades, colours] = [fromBase64(tile.shades), new Uint32Array(pixels.data.buffer)];
  for (let cell = 0; cell < shades.length; cell++) colours[cell] = palette[shades[cell]];
  const image = Object.assign(document.createElement("canvas"), { width: tile.side, height: tile.side });
  image.getContext("2d")?.putImageData(pixels, 0, 0);
  tileImages.set(tile, image);
  return image;
}

/** @param {Painter} painter @param {Relief} relief */
export function* paintRelief(painter, relief) {
  const { camera, box } = painter;
  const tones = tonesOf(layerOf(relief.feature).colour);
  const plain = (/** @type {number} */ shade) => ({
    stroke: "",
    fill: rgb(tones[shade]),
    width: 0,
    dashes: [],
    radius: 0,
  });
  // Without a ground of their own tone, the paper would show between neighbouring facets.
  if (relief.facets.length) painter.shape(relief.feature, plain(150));
  for (const [shade, shape] of relief.facets) {
    painter.shape(shape, plain(shade));
    yield;
  }
  const palette = new Uint32Array(
    Uint8ClampedArray.from(tones.flatMap((tone, shade) => [...tone, shade && 255])).buffer,
  );
  for (const tile of relief.tiles) {
    const length = tile.side * tile.cell;
    if (tile.west > box[2] || tile.west + length < box[0] || tile.north < box[1] || tile.north - length > box[3])
      continue;
    const image = tileImages.get(tile) ?? imageOf(tile, palette);
    const side = length * camera.scale;
    painter.context.drawImage(image, camera.screenX(tile.west), camera.screenY(tile.north), side, side);
    painter.work += 1000;
    yield;
  }
}
