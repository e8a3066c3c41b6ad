// The Why tab: what easing each limit would save.

import { byId, element, findAll, tableRow, tableRows } from "../../views/templates/dom.js";
import { fillTab } from "./tabs.js";

function titledTable({ title, note, headers, rows }) {
  const table = element("table", "", tableRow(headers, "th"), ...tableRows(rows));
  for (const cell of findAll("td", table)) cell.classList.toggle("short", cell.textContent.length < 16);
  return [element("h3", "", title), element("p", "soft", note), element("div", "scroll listing", table)];
}

function drawWhy({ view }) {
  byId("why").replaceChildren(element("p", "", view.findings.join(" ")), ...view.tables.flatMap(titledTable));
}

export const fillWhy = () => fillTab("why", {}, drawWhy);
