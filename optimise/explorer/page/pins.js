// Designs side by side. Each keeps the study that it was checked under.

function changesInWords(changes, path = []) {
  if (isDict(changes)) return Object.entries(changes).flatMap(([key, value]) => changesInWords(value, [...path, key]));
  const name = (path.length > 1 ? path.slice(1) : path).join(" ");
  return [changes === null ? `${name} not ${BLOCKS[path[0]]?.toLowerCase() ?? "set"}` : `${name} ${isRows(changes) ? `${changes.length} rows` : [changes].flat().join(", ")}`];
}

function drawPins(pins, actions) {
  byId("tab-pins").textContent = pins.length ? `Pinned (${pins.length})` : "Pinned";
  if (!pins.length) return byId("pins").replaceChildren(element("p", "soft", "Pin a design, change the study or choose another design, and pin that too. They stand side by side here."));
  const ratios = (bars, lead = "") => bars.map(({ name, text, holds }) => [lead + name, holds ? text : `${text} FAILS`]);
  const facts = pins.map(({ card, question }) => new Map([
    ["verdict", card.passes ? "passes" : "FAILS"], ["case", card.case], ["changes to the study", changesInWords(question.changes).join("; ") || "none"],
    ...card.settings, ...card.figures, ...ratios(card.requirements, "required "), ...ratios(card.checks.map((each) => ({ ...each, name: `${each.name} check` }))),
  ]));
  const rows = [...new Set(facts.flatMap((fact) => [...fact.keys()]))].flatMap((name) => {
    const cells = facts.map((fact) => fact.get(name) ?? ""), row = tableRow([name, ...cells]);
    row.classList.toggle("differs", new Set(cells).size > 1);
    cells.forEach((cell, place) => row.children[place + 1].classList.toggle("fails", cell.endsWith("FAILS")));
    return cells.some(Boolean) ? [row] : [];
  });
  const drawings = pins.map(({ card }) => Object.assign(element("div", ""), { innerHTML: card.drawing })); // drawn by us, from numbers alone
  const buttons = pins.map((pin) => element("span", "screen-only", ...Object.entries(actions).flatMap(([name, act]) => [Object.assign(element("button", "", name), { onclick: () => act(pin) }), " "])));
  return byId("pins").replaceChildren(element("table", "", tableRow(["", ...buttons]), tableRow(["", ...drawings]), ...rows));
}
