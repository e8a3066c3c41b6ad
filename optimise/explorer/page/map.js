// The best design over two inputs.

function fillMapChoosers(form) {
  const { study, about } = form, own = ["cases", "given", "vary"].flatMap((block) => Object.keys(study[block] ?? {}));
  const names = [...new Set([...own, ...Object.keys(about.inputs).sort()])];
  const [length] = Object.keys(about.inputs), free = own.filter((name) => !study.maximise?.includes(name));
  const load = free.find((name) => /^(axial_live|live_load)$/.test(name)) ?? free.find((name) => name !== length);
  for (const [side, usual] of [["across", free.includes(length) ? length : free.find((name) => name !== load)], ["up", load]]) {
    const select = byId(`map-${side}`), chosen = names.includes(select.value) ? select.value : usual;
    select.replaceChildren(...names.map((name) => new Option(name, name)));
    select.value = chosen;
  }
}

function mapSide(side) {
  const input = byId(`map-${side}`).value, values = listOf(byId(`map-${side}-values`).value);
  return values.length ? { input, values } : input;
}

function drawMap({ across, up, title, proved, cells }, adopt) {
  const HATCHED = "repeating-linear-gradient(135deg, #fff 0 4px, #e4e7eb 4px 6px)", tint = (limit) => `${colourOf(limit)}66`;
  const detail = element("p", "soft", "Choose a cell to see its design.");
  const rows = cells.map((row, upward) => element("tr", "", element("th", "", up.values[upward]), ...row.map((cell, along) => {
    const passes = cell.best !== null, made = element("td", "", (passes ? cell.text : "none") + (cell.proved ? "" : " ?"));
    const design = Object.entries(cell.design).map((pair) => pair.join(" ")).join(", ");
    const outcome = passes ? `${design}. Nearest its limit: ${cell.governing}.` : `the nearest miss fails ${cell.note}.`;
    made.title = `${across.input} ${across.values[along]}, ${up.input} ${up.values[upward]}: ${outcome}`;
    made.style.background = passes ? tint(cell.governing) : HATCHED;
    made.tabIndex = 0;
    const onclick = () => adopt({ [across.input]: across.values[along], [up.input]: up.values[upward] });
    made.onfocus = () => {
      detail.className = "";
      detail.replaceChildren(`${made.title} `, Object.assign(element("button", "screen-only", "Fix the study here, and show it"), { onclick }));
    };
    return made;
  })));
  const legend = [...new Set(cells.flat().filter((cell) => cell.best !== null).map((cell) => cell.governing))].map((limit) => {
    const swatch = element("span", "swatch", limit);
    swatch.style.background = tint(limit);
    return swatch;
  });
  const table = element("table", "", ...rows.reverse(), tableRow([`${up.input} ↑\n${across.input} →`, ...across.values], "th"));
  const heading = element("h3", "", `The best ${title}, coloured by what is nearest its limit`);
  const ownSpan = [across, up].some((side) => side.input === "span") ? " Each design is for its own span, and can fail at a shorter one." : "";
  const certainty = (proved ? "Every cell is proved." : "A cell marked ? is the best found, and is not proved.") + ownSpan;
  byId("map").replaceChildren(heading, element("div", "scroll", table), element("p", "", ...legend), element("p", "soft", certainty), detail);
}
