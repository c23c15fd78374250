// What the reader has chosen. Each view watches the parts that it shows, so all follow one cursor.

/** @import { Colouring } from "./colouring.js" */
/** @import { Finding, Layer, Route, Section, Version } from "./data.js" */

export const state = {
  /** @type {Route | null} */
  route: null,
  /** The cursor, as a distance along the route. */
  distance: 0,
  /** The section that was last stepped to. @type {Section | null} */
  section: null,
  /** The chosen feature first, then others at the same place. @type {number[]} */
  picked: [],
  /** The row of the chosen route that the pointer is over. @type {number | null} */
  hovered: null,
  /** @type {Version | null} */
  version: null,
  /** @type {Finding | null} */
  finding: null,
  /** For each feature, how many switches of the legend hide it. */
  hidden: new Uint8Array(),
  showsStations: true,
  showsNames: true,
  /** The layers that are coloured by a column. @type {Map<Layer, Colouring>} */
  colourings: new Map(),
};

/** @typedef {keyof typeof state} Part */

/** @type {{parts: Part[], react: () => void}[]} */
const watchers = [];

/** @param {Part[]} parts @param {() => void} react */
export function watch(parts, react) {
  watchers.push({ parts, react });
}

/** @param {Partial<typeof state>} changes */
export function update(changes) {
  Object.assign(state, changes);
  for (const { parts, react } of watchers) if (parts.some((part) => part in changes)) react();
}
