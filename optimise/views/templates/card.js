const byId = (id) => document.getElementById(id);
const PALETTE = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#7a5195", "#8c8c00"];
const BLUE = "#17436e", ORANGE = "#d9730d", GREY = "#aab2bd";
// Plotly reads tags in its text, so the user's names go in escaped.
const plain = (text) => String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

const tableRow = (cells, tag = "td") => element("tr", "", ...cells.map((cell) => element(tag, "", cell)));

function bar({ name, length, text, holds, note }) {
  const fill = element("div", "");
  fill.style.width = `${Math.min(80 * length, 100)}%`;
  const parts = [element("span", "", name), element("div", "", fill), element("span", "", text)];
  return element("div", holds ? "bar" : "bar fails", ...parts, ...(note ? [element("small", "", note)] : []));
}

// The front, with room round it for the designs that come nearest.
function viewOf(values) {
  const low = Math.min(...values), high = Math.max(...values);
  const room = Math.max(0.2 * (high - low), 0.1 * Math.abs(low), 1e-6);
  return [low - room, high + room];
}

function showCard(card) {
  Object.assign(byId("verdict"), { textContent: card.verdict, className: card.tone });
  const steps = card.steps.length ? [element("h3", "", card.steps_title), element("table", "", ...card.steps.map((cells) => tableRow(cells)))] : [];
  byId("reasons").replaceChildren(...steps, ...(card.baseline ? [element("p", "", card.baseline)] : []));
  byId("drawing").innerHTML = card.drawing; // drawn by us, from numbers alone
  byId("curves").firstChild.innerHTML = card.curves.join(""); // likewise, with their text escaped
  byId("curves").lastChild.textContent = card.curves_note;
  byId("caption").textContent = card.caption;
  for (const id of ["settings", "figures"]) byId(id).replaceChildren(...card[id].map((cells) => tableRow(cells)));
  byId("requirements").replaceChildren(...(card.requirements.length ? [element("h3", "", "Requirements")] : []), ...card.requirements.map(bar));
  byId("bars").replaceChildren(...card.checks.map(bar));
  byId("warnings").replaceChildren(...card.warnings.map((text) => element("p", "warn", text)));
}
