// What the Rust side puts in the page. Lengths are in metres, and heights in the datum of their design.

/**
 * @typedef {object} Column
 * @property {string} name
 * @property {string} japanese
 * @property {string[]} values Each distinct value once. The first is empty.
 * @property {number[]} cells For each feature, its place in `values`. Trailing empty cells are left off.
 * @property {ColumnStyle} [style]
 */

/**
 * @typedef {object} ColumnStyle How a column that we know is shown.
 * @property {boolean} isDefault Whether the page opens with its layer coloured by it.
 * @property {number | null} band Its place in the strip diagram, if it always has a band there.
 * @property {string} blank What an empty cell stands for, if anything.
 * @property {number[]} breaks Where each class of numbers begins, but for the lowest.
 * @property {[value: string, colour: string][]} colours
 */

/**
 * Features are numbered through the layers, and a feature's number is also that of its shape.
 * @typedef {object} Layer
 * @property {string} class
 * @property {string} japanese
 * @property {string} colour
 * @property {number} opacity
 * @property {"table" | "area" | "line" | "point" | "text"} symbol A table has no geometry.
 * @property {number} first
 * @property {number} count
 * @property {Column[]} columns
 */

/**
 * @typedef {object} Relief The shading of one surface, as facets or as tiles. A shade runs from 1 (dark) to 255.
 * @property {number} feature
 * @property {[shade: number, shape: number][]} facets
 * @property {Tile[]} tiles
 */

/** @typedef {{west: number, north: number, cell: number, side: number, shades: string}} Tile */

/**
 * @typedef {object} Samples A route at short steps. A list with nothing known in it is empty.
 * @property {number[]} distance
 * @property {number[]} east
 * @property {number[]} north
 * @property {number[]} aheadEast The direction of travel, as a unit vector.
 * @property {number[]} aheadNorth
 * @property {(number | null)[]} design
 * @property {(number | null)[]} ground
 * @property {(number | null)[]} slopeLeft In percent, positive where it falls to the right.
 * @property {(number | null)[]} slopeRight
 */

/**
 * @typedef {object} Run The stretch from one station mark or brake to the next.
 * @property {number} distance Where it begins.
 * @property {number} reading The station there, in metres.
 * @property {string} start The station there, as it is written.
 * @property {boolean} isWhole Whether that is a whole station number.
 * @property {string} base The station that the stretch is counted from, such as `No.17`.
 * @property {number} plus How far the beginning lies past `base`.
 */

/** @typedef {[distance: number, km: number]} Post */
/** @typedef {{from: number, to: number, startTurn: number, endTurn: number, label: string}} Bend */

/**
 * @typedef {object} GradeBreak
 * @property {number} distance
 * @property {number} height
 * @property {[from: number, to: number] | null} curve
 * @property {number | null} radius
 * @property {number | null} grade To the next, in percent.
 */

/** @typedef {{name: string, isGround: boolean, isClosed: boolean, points: [number, number][]}} SectionLine */

/**
 * @typedef {object} Section
 * @property {number} distance
 * @property {number | null} feature
 * @property {number | null} ground The height of the ground on the route.
 * @property {boolean} isCut Whether it was cut from the surfaces.
 * @property {SectionLine[]} lines
 */

/**
 * @typedef {object} RouteEntry
 * @property {string} name Empty if it has none.
 * @property {number} length
 * @property {number[]} lines The features that draw it.
 * @property {number} [course] The shape from its start to its end. A route that is known only from its rows has none.
 * @property {number} [rowList] Its place in `rowLists`.
 * @property {number} [register] Its feature in the register of routes.
 * @property {[Post, Post][]} [postSpans] Neighbouring mile posts.
 */

/** @typedef {[feature: number, from: number, to: number | null]} Row A stationed row. A point has no `to`. */

/** @typedef {RouteEntry & RouteTables} Route */

/**
 * @typedef {object} RouteTables A route that is only a line comes without them, and gets them when it is chosen.
 * @property {number} interval
 * @property {Samples} samples
 * @property {Run[]} runs The last one is the route's end.
 * @property {[distance: number, name: string][]} mainPoints
 * @property {Bend[]} bends A turn runs from -1, the tightest to the left, to 1, the tightest to the right.
 * @property {GradeBreak[]} gradeBreaks
 * @property {Section[]} sections
 */

/**
 * @typedef {object} Change
 * @property {"added" | "changed" | "removed"} kind
 * @property {string} class
 * @property {string} japanese
 * @property {string} name
 * @property {number} [feature] If it is still on the page.
 * @property {number} [before] The shape that it had, if that is gone.
 * @property {number} [after]
 * @property {boolean} [reshaped]
 * @property {[name: string, japanese: string, before: string, after: string][]} [columns]
 */

/**
 * @typedef {object} Version
 * @property {number} number
 * @property {string} author
 * @property {string} time
 * @property {Translations} message
 * @property {string[]} tags
 * @property {{added: number, changed: number, removed: number}} counts
 * @property {number[]} addedAsShown Features that it added and that have kept their shape.
 * @property {Change[]} changes The rest.
 */

/**
 * @typedef {object} Finding
 * @property {string} rule
 * @property {Translations} title
 * @property {boolean} is_error
 * @property {Translations} message
 * @property {string | null} file
 * @property {string | null} figure
 * @property {number | null} line
 * @property {[number, number] | null} east_north
 */

/** @typedef {{en: string, ja: string}} Translations */

/**
 * @typedef {object} PageData
 * @property {string} title
 * @property {Translations} crs
 * @property {Layer[]} layers In drawing order.
 * @property {string} shapes
 * @property {Relief[]} reliefs
 * @property {number[]} removed The features whose day of removal had come when the page was written.
 * @property {Record<number, [name: string, size: string][] | undefined>} documents By feature.
 * @property {(RouteEntry | Route)[]} routes The fullest first.
 * @property {Row[][]} rowLists
 * @property {Version[]} versions Newest first.
 * @property {Finding[] | null} findings
 * @property {Translations[]} notes What was thinned or left out.
 * @property {Record<string, Translations>} words By message id. An argument stands as `{$name}`.
 */

/** @type {PageData} */
export const data = JSON.parse(document.getElementById("data")?.textContent ?? "");

export const removedFeatures = new Set(data.removed);

/** @param {string} text */
export function fromBase64(text) {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** @param {number} feature */
export function layerOf(feature) {
  return data.layers.find((layer) => feature < layer.first + layer.count) ?? data.layers[0];
}

/** @param {Layer} layer @param {string} name */
export function columnOf(layer, name) {
  return layer.columns.find((column) => column.name === name);
}

/** @param {Layer} layer @param {Column | undefined} column @param {number} feature */
export function cellOf(layer, column, feature) {
  return column ? column.values[column.cells[feature - layer.first] ?? 0] : "";
}

/** The columns that people know a feature by, best first. */
export const NAMING_COLUMNS = ["name", "text", "gis_id"];

/** @param {number} feature */
export function nameOf(feature) {
  const layer = layerOf(feature);
  return NAMING_COLUMNS.map((name) => cellOf(layer, columnOf(layer, name), feature)).find(Boolean) ?? "";
}

/** Its name, or the number of a section. @param {number} feature */
export function labelOf(feature) {
  const layer = layerOf(feature);
  return nameOf(feature) || cellOf(layer, columnOf(layer, "section_number"), feature);
}
