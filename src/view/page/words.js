// Every word of the page, in English and Japanese.

export const isJapanese = navigator.language.toLowerCase().startsWith("ja");

/** @param {string} english @param {string} japanese */
export function either(english, japanese) {
  return isJapanese ? japanese : english;
}

export const words = {
  sidebar: either("Show or hide the side panel", "サイドパネルの表示切替"),
  search: either("Name or station (No.12+5)", "名称・測点で検索（No.12+5）"),
  print: either("Print", "印刷"),
  legend: either("Layers", "凡例"),
  history: either("History", "履歴"),
  findings: either("Findings", "指摘事項"),
  details: either("Columns", "属性"),
  profile: either("Profile", "縦断図"),
  section: either("Cross section", "横断図"),
  route: either("Route", "路線"),
  north: either("Grid north", "座標北"),
  zoomIn: either("Zoom in (+)", "拡大 (+)"),
  zoomOut: either("Zoom out (−)", "縮小 (−)"),
  zoomAll: either("Show everything (0)", "全体表示 (0)"),
  enlarge: either("Enlarge or restore", "最大化・元に戻す"),
  previous: either("Previous section (←)", "前の断面 (←)"),
  next: either("Next section (→)", "次の断面 (→)"),
  close: either("Close", "閉じる"),
  more: either("Show more", "さらに表示"),
  routeKeys: either("← → step   Shift+arrows pan", "← → 測点移動　Shift+矢印 図の移動"),
  panKeys: either("Arrows pan", "矢印 図の移動"),
  otherKeys: either("   + − zoom   / search", "　+ − 拡大縮小　/ 検索"),
  planKeys: either(
    "Plan. Shift and the arrow keys pan, plus and minus zoom, and Enter picks what is in the middle.",
    "平面図。Shift と矢印キーで移動、プラスとマイナスで拡大縮小、Enter で中央の地物を選択します。",
  ),
  empty: either("There is nothing to draw.", "表示する図形がありません。"),
  noMatch: either("Nothing matches.", "該当するものがありません。"),
  noStation: either("This route has no such station.", "この路線にその測点はありません。"),
  noProfile: either("This route has no heights.", "この路線には縦断がありません。"),
  noFindings: either("The check found nothing.", "指摘事項はありません。"),
  noChanges: either("Nothing on this page changed.", "このページの範囲に変更はありません。"),
  unnamed: either("(no name)", "（名称なし）"),
  stationMarks: either("Station marks", "測点"),
  alsoHere: either("Also here", "同じ位置の地物"),
  added: either("Added", "追加"),
  changed: either("Changed", "変更"),
  removed: either("Removed", "削除"),
  formerShape: either("Former shape", "変更前の形状"),
  reshaped: either("Shape changed", "形状を変更"),
  error: either("Error", "エラー"),
  warning: either("Warning", "警告"),
  figure: either("Figure", "図形"),
  line: either("Line", "行"),
  grade: either("Grade", "勾配"),
  fill: either("Fill", "盛土高"),
  cut: either("Cut", "切土高"),
  design: either("Design", "計画高"),
  ground: either("Ground", "地盤高"),
  distance: either("Distance", "追加距離"),
  station: either("Station", "測点"),
  curvature: either("Curvature", "曲線"),
  superelevation: either("Cross slope", "片勾配"),
  left: either("L", "左"),
  right: either("R", "右"),
  nearestSection: either("nearest to the cursor", "カーソルに最も近い断面"),
  cutSection: either("cut from the surfaces", "サーフェスから作成"),
};

/** J-LandXML's names for the parts of a cross section. */
const SHAPE_NAMES = new Map(
  Object.entries({
    carriageway: "車道",
    centerstrip: "中央帯",
    roadshoulder: "路肩",
    roadside: "保護路肩",
    stoppinglane: "停車帯",
    sidewalk: "歩道",
    plantingzone: "植樹帯",
    frontageroad: "副道",
    track: "軌道敷",
    separator: "分離帯",
    marginalstrip: "側帯",
    subbase: "路床",
    subgrade: "路体",
    excavation: "床掘",
    slopefill: "盛土法面",
    slopecut: "切土法面",
    bermfill: "盛土小段",
    bermcut: "切土小段",
    roadsidepart: "平場",
    retainingwall: "擁壁",
    drainage: "側溝",
    pavement: "舗装",
    areafill: "盛土",
    areacut: "掘削",
    areaexcavation: "床掘工",
    areabackfill: "埋戻し工",
    crown: "堤防天端",
    earthworkbaselinefill: "盛土土工面",
    existingground: "現況地盤",
    other: "その他",
  }),
);

/** @param {string} name */
export function shapeName(name) {
  return either(name, SHAPE_NAMES.get(name.toLowerCase()) ?? name);
}

/** @param {number} number */
export function versionName(number) {
  return either(`Version ${number}`, `第${number}版`);
}

/** @param {{class: string, japanese: string}} layer */
export function className({ class: key, japanese }) {
  return either(key === japanese ? key : key[0].toUpperCase() + key.slice(1).replaceAll("_", " "), japanese);
}

/** @param {number} count */
export function counted(count) {
  return count.toLocaleString("en");
}

/** A number to so many decimals, never as minus zero. @param {number} value @param {number} decimals */
export function fixed(value, decimals) {
  return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, "");
}

/** @param {string} time */
export function localTime(time) {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return time;
  return date.toLocaleString(either("en-GB", "ja-JP"), { dateStyle: "medium", timeStyle: "short" });
}
