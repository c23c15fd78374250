// The list of a check's findings. Choosing one goes to its place.

import { data } from "../common/data.js";
import { button, byId, fill, html, isPrinting, pagedList } from "../common/dom.js";
import { state, update, watch } from "../common/state.js";
import { counted, fixed, say, translated } from "../common/words.js";
import { showBox } from "../map/map.js";
import { bringCursor } from "../map/pointer.js";

/** @import { Finding } from "../common/data.js" */

/** How many findings go on paper. The list says how many more there are. */
const PRINTED_FINDINGS = 2000;

/** @type {Map<Finding, HTMLElement>} */
const findingRows = new Map();
let chosenRule = "";

/** @param {boolean} isError */
function severityBadge(isError, count = "") {
  return html(
    "b",
    { class: `badge ${isError ? "removed" : "changed"}` },
    `${isError ? say("view-page-error") : say("view-page-warning")} ${count}`.trim(),
  );
}

/** @param {Finding} finding */
function ruleName({ rule, title }) {
  return `${translated(title)} (${rule})`;
}

/** @param {Finding} finding @param {number} number */
function findingRow(finding, number) {
  const { file, line, figure, east_north: at } = finding;
  const places = [
    file,
    line !== null && say("view-page-line", { line }),
    figure && say("view-page-figure", { figure }),
    at && `X ${fixed(at[1], 3)}  Y ${fixed(at[0], 3)}`,
  ];
  const go = () => {
    update({ finding });
    if (at && state.route) bringCursor(state.route, ...at, 0.01);
    if (at) showBox([...at, ...at]);
  };
  const row = button(
    "row finding",
    go,
    html("strong", {}, `${number}. `, severityBadge(finding.is_error), ` ${ruleName(finding)}`),
    html("span", {}, translated(finding.message)),
    html("small", {}, places.filter(Boolean).join(" · ")),
  );
  row.ariaPressed = String(finding === state.finding);
  findingRows.set(finding, row);
  return row;
}

/** Lists the findings of the chosen rule, at least as far as the chosen finding. */
export function listFindings() {
  const listed = [...(data.findings ?? []).entries()].filter(([, { rule }]) => !chosenRule || rule === chosenRule);
  const reach = isPrinting() ? PRINTED_FINDINGS : 100 + listed.findIndex(([, finding]) => finding === state.finding);
  const row = (/** @type {number} */ index) => findingRow(listed[index][1], listed[index][0] + 1);
  findingRows.clear();
  byId("findings")
    .querySelector(".list")
    ?.replaceWith(pagedList(listed.length, row, say("view-page-more"), reach));
}

/** @param {Finding[]} findings */
function ruleChooser(findings) {
  const examples = new Map(findings.map((finding) => [finding.rule, finding]));
  const options = [...examples].map(([rule, example]) => {
    const count = findings.filter((finding) => finding.rule === rule).length;
    return html("option", { value: rule }, `${ruleName(example)}: ${counted(count)}`);
  });
  const all = say("view-page-all-rules");
  const chooser = html(
    "select",
    { "aria-label": say("view-page-rule") },
    html("option", { value: "" }, all),
    ...options,
  );
  chooser.addEventListener("change", () => {
    chosenRule = chooser.value;
    listFindings();
  });
  return chooser;
}

export function startFindings() {
  const { findings } = data;
  if (!findings) return;
  if (!findings.length)
    return void fill(byId("findings"), [html("p", { class: "passed" }, say("view-page-no-findings"))]);
  const errors = findings.filter((finding) => finding.is_error).length;
  const chooser = ruleChooser(findings);
  const totals = [severityBadge(true, counted(errors)), severityBadge(false, counted(findings.length - errors))];
  fill(byId("findings"), [html("div", { class: "summary" }, ...totals, chooser), html("div", { class: "list" })]);
  listFindings();
  watch(["finding"], () => {
    if (state.finding && !findingRows.has(state.finding)) {
      chooser.value = chosenRule = "";
      listFindings();
    }
    for (const [finding, row] of findingRows) row.ariaPressed = String(finding === state.finding);
    if (state.finding) findingRows.get(state.finding)?.scrollIntoView({ block: "nearest" });
  });
}
