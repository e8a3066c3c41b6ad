// Holds the page's state, and keeps every part of it in step with the study.

(async () => {
  const first = await ask("study");
  if (!first.answer) return showTrouble(first.faults.map((fault) => fault.message));
  const about = first.answer, saved = JSON.parse(sessionStorage.getItem(TOKEN) ?? "{}");
  const state = { case: 0, units: about.units, pins: [], project: "", own: null, study: structuredClone(about.study), ...saved };
  let answer, before, shown, lastChanges, tab = "front", isCurrent = false;
  const drawn = new Set(); // the tabs that are up to date
  const form = new StudyForm(about, state.study, () => solve());
  const question = () => ({ changes: structuredClone(form.changes), case: state.case, units: state.units });

  function save() {
    try {
      sessionStorage.setItem(TOKEN, JSON.stringify({ ...state, study: form.study }));
    } catch {
      // A full store only means that a reload starts afresh.
    }
  }

  function setCurrent(study, design) {
    isCurrent = study;
    byId("answer").classList.toggle("outdated-design", study && !design);
    for (const part of byId("answer").querySelectorAll("#headline, #verdict, #edit, #reasons, #design > *, #warnings, #curves, [role=tabpanel]:not(#view-pins)")) part.classList.toggle("outdated", !study);
    for (const button of document.querySelectorAll("[data-download], #print, #pin")) {
      button.disabled = !(["study", "workbook"].includes(button.dataset.download) ? study : study && design);
    }
    document.body.dataset.state = study && design ? "ready" : "waiting";
  }

  async function solve() {
    save();
    setCurrent(false, false);
    forget("design", "map", "why");
    drawn.clear();
    const doubts = form.doubts;
    if (doubts.length) forget("front");
    const outcome = doubts.length ? { faults: doubts } : await ask("front", question());
    if (!outcome) return;
    if (outcome.faults?.[0].field === "case") {
      state.case = 0;
      return solve();
    }
    const unplaced = showFaults(byId("form"), outcome.faults ?? []);
    const isBeside = unplaced.length < (outcome.faults?.length ?? 0);
    showTrouble([...unplaced.map((fault) => fault.message), ...(isBeside ? ["The study has a fault, marked beside its field. Until it is mended, what is shown below is out of date."] : [])]);
    if (outcome.faults) {
      document.body.dataset.state = "refused";
      return;
    }
    [before, answer] = [answer, outcome.answer];
    const { changes } = question(), best = answer.designs[0];
    const isUnmoved = answer.front.length && before?.front.length && same(before.designs[0], best) && !same(changes, lastChanges);
    lastChanges = changes;
    const remark = isUnmoved ? " The best design is the same as before this change." : "";
    Object.assign(byId("proof"), { textContent: answer.view.proof + remark, className: answer.proved ? "" : "warn" });
    drawCases();
    fillMapChoosers(form);
    isCurrent = true;
    // The user's own design stays, to be checked under the changed study.
    const own = state.own && Object.fromEntries(Object.keys(best).map((name) => [name, state.own[name] ?? best[name]]));
    if (own) {
      // The new front must not wait on a design that may be refused.
      shown = { mark: answer.view.axes.map(() => null) };
      await drawPlots();
    }
    await (own ? edit(own, true) : show(answer.view.card, best, 0));
    await showTab(tab);
  }

  function casePositions() {
    let rest = state.case;
    return answer.view.cases.toReversed().map(({ values }) => {
      const position = rest % values.length;
      rest = Math.floor(rest / values.length);
      return position;
    }).reverse();
  }

  function drawCases() {
    const axes = answer.view.cases, at = casePositions();
    byId("cases").replaceChildren(...axes.map(({ name, values }, place) => element("label", "", `${name} `, chooser(`Case: ${name}`, values.map((text, value) => [text, value]), at[place], (value) => {
      at[place] = Number(value);
      state.case = axes.reduce((number, axis, each) => number * axis.values.length + at[each], 0);
      solve();
    }))));
  }

  // `row` is the design's place among the answer's. One from elsewhere brings its own `axes`.
  function show(card, design, row, axes, keepsFields = false) {
    const kind = row === undefined ? "Your design" : !answer.front.length ? "Nothing passes. Nearest miss" : row === 0 ? "Best design" : row < answer.front.length ? "On the front" : "Not on the front";
    const mark = answer.view.axes.map((axis, place) => {
      if (!axes) return axis.values[row];
      const [value] = axes[place].values, position = axis.names?.indexOf(axes[place].names[value]);
      return axis.names ? (position < 0 ? null : position) : value;
    });
    shown = { card, design, mark, question: question() };
    byId("headline").textContent = `${kind}: ${card.headline}`;
    showCard(card);
    if (!keepsFields) drawFields(design);
    showFaults(byId("edit"), []);
    showTrouble([]);
    byId("printed-study").textContent = `The study: ${changesInWords(form.study).join("; ")}.`;
    byId("back").hidden = row === 0;
    return drawPlots().then(() => shown.card === card && isCurrent && setCurrent(true, true));
  }

  function drawFields(design) {
    const typed = { ...design };
    byId("edit").replaceChildren(...Object.entries(design).map(([name, text]) => {
      const take = (value) => edit({ ...Object.assign(typed, { [name]: value }) }), choices = about.inputs[name]?.choices;
      const field = element("label", "", name, choices?.length ? chooser(`Design: ${name}`, choices, text, take) : textBox(`Design: ${name}`, text, take));
      field.dataset.field = `design.${name}`;
      return field;
    }));
  }

  async function edit(design, isNew = false, row = undefined) {
    state.own = row === undefined ? design : null;
    save();
    if (!isCurrent) return;
    setCurrent(true, false);
    const outcome = await ask("design", { ...question(), design });
    if (outcome?.answer) return show(outcome.answer.view.card, design, row, outcome.answer.view.axes, !isNew);
    if (!outcome) return;
    if (isNew) drawFields(design);
    byId("back").hidden = false;
    showTrouble(showFaults(byId("edit"), outcome.faults).map((fault) => fault.message));
    document.body.dataset.state = "refused";
  }

  const choose = (row) => edit(answer.designs[row], true, row);

  async function drawPlots() {
    if (tab !== "front" || !shown) return;
    for (const label of brushes.keys()) if (!answer.view.axes.some((axis) => axis.label === label)) brushes.delete(label);
    const kept = keptByBrushes(answer.view), count = (some) => some.filter(Boolean).length, size = answer.front.length;
    const thinned = size < answer.front_size ? `${size} of the front's ${answer.front_size} designs are shown.` : "";
    byId("brushed").textContent = brushes.size ? `Kept: ${count(kept.slice(0, size))} of the ${size} on the front, and ${count(kept.slice(size))} of the others shown.` : thinned;
    byId("unbrush").hidden = !brushes.size;
    await drawFront(answer, shown.mark, kept, before, choose);
    drawBrush(answer, shown.mark, kept, drawPlots, choose);
  }

  async function fill(name, extra, draw) {
    drawn.add(name);
    byId(name).classList.add("outdated");
    const outcome = await ask(name, { ...question(), ...extra });
    if (!outcome) return;
    byId(name).classList.remove("outdated");
    const unplaced = showFaults(byId(`view-${name}`), outcome.faults ?? []);
    if (outcome.answer) return draw(outcome.answer);
    drawn.delete(name);
    byId(name).replaceChildren(...unplaced.map((fault) => element("p", "bad", fault.message)));
  }

  function solveMap() {
    if (!isCurrent) return undefined;
    const sides = { across: mapSide("across"), up: mapSide("up") };
    const doubts = Object.entries(sides).flatMap(([side, { values }]) => doubtsOf(side, values));
    if (!doubts.length) return fill("map", sides, (map) => drawMap(map, adopt));
    forget("map");
    byId("map").replaceChildren();
    return showFaults(byId("view-map"), doubts);
  }

  // Fixes the study at a cell of the map, and stays with the case in view on any other axis.
  function adopt(values) {
    const study = structuredClone(form.study), at = casePositions();
    for (const [name, text] of Object.entries(values)) {
      const row = ["given", "cases", "vary"].map((block) => study[block]?.[name]).find(isRows)?.find((each) => each.name === text);
      for (const block of ["cases", "vary"].filter((each) => study[each])) {
        delete study[block][name];
        if (!Object.keys(study[block]).length) delete study[block];
      }
      (study.given ??= {})[name] = row ? [row] : text;
    }
    state.case = answer.view.cases.reduce((number, axis, each) => (axis.name in values ? number : number * axis.values.length + at[each]), 0);
    showTab("front");
    return restore(study);
  }

  function drawWhy({ view }) {
    const tables = view.tables.flatMap(({ title, note, headers, rows }) => {
      const table = element("table", "", tableRow(headers, "th"), ...rows.map((cells) => tableRow(cells)));
      for (const cell of table.querySelectorAll("td")) cell.classList.toggle("short", cell.textContent.length < 16);
      return [element("h3", "", title), element("p", "soft", note), element("div", "scroll listing", table)];
    });
    byId("why").replaceChildren(element("p", "", view.findings.join(" ")), ...tables);
  }

  function showTab(name) {
    tab = name;
    for (const button of document.querySelectorAll("[role=tab]")) {
      button.ariaSelected = String(button.dataset.tab === name);
      byId(`view-${button.dataset.tab}`).hidden = button.dataset.tab !== name;
    }
    byId("answer").classList.toggle("wide", name === "pins" || name === "why");
    if (!isCurrent || drawn.has(name)) return undefined;
    return { map: solveMap, why: () => fill("why", {}, drawWhy) }[name]?.();
  }

  async function fetchFile(kind, of) {
    const outcome = await ask(`download/${kind}`, { ...of.question, design: of.design, project: state.project }, { isFile: true });
    if (outcome) showTrouble((outcome.faults ?? []).map((fault) => fault.message));
    if (outcome?.faults) byId("trouble").scrollIntoView({ block: "center" });
    return outcome?.answer && outcome;
  }

  async function download(kind, of = { question: question(), design: shown.design }) {
    const file = await fetchFile(kind, of);
    if (!file) return;
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file.answer), download: file.name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  async function printSheet() {
    const file = await fetchFile("sheet", shown);
    if (!file) return;
    const frame = Object.assign(element("iframe", ""), { id: "sheet-frame", title: "The sheet", sandbox: "allow-same-origin allow-modals", srcdoc: await file.answer.text() });
    frame.onload = () => frame.contentWindow.print();
    byId("sheet-frame")?.remove();
    document.body.append(frame);
  }

  function restore(study, design) {
    form.study = structuredClone(study);
    form.draw();
    form.mark();
    state.own = design;
    return solve();
  }

  function showPins() {
    save();
    drawPins(state.pins, {
      Show: (pin) => { state.case = pin.question.case; showTab("front"); restore(pin.study, pin.design); },
      Sheet: (pin) => download("sheet", pin),
      Unpin: (pin) => { state.pins = state.pins.filter((other) => other !== pin); showPins(); },
    });
  }

  for (const button of document.querySelectorAll("[role=tab]")) button.onclick = () => { showTab(button.dataset.tab); drawPlots(); };
  for (const button of document.querySelectorAll("[data-download]")) button.onclick = () => download(button.dataset.download);
  for (const side of ["across", "up"]) {
    byId(`map-${side}`).onchange = () => { byId(`map-${side}-values`).value = ""; solveMap(); };
    byId(`map-${side}-values`).onchange = solveMap;
  }
  for (const id of ["map-form", "edit"]) byId(id).onsubmit = (event) => event.preventDefault();
  byId("back").onclick = () => choose(0);
  byId("print").onclick = printSheet;
  byId("pin").onclick = () => { state.pins.push({ ...shown, study: structuredClone(form.study) }); showPins(); };
  byId("stop").onclick = () => ask("stop", {});
  byId("unbrush").onclick = () => { brushes.clear(); drawPlots(); };
  byId("reset").onclick = () => restore(about.study);
  Object.assign(byId("units"), { value: state.units, onchange: () => { state.units = byId("units").value; solve(); } });
  Object.assign(byId("project"), { value: state.project, oninput: () => { state.project = byId("project").value; save(); } });
  const narrow = matchMedia("screen and (max-width: 760px)");
  (narrow.onchange = () => { byId("study").open = !narrow.matches; })();
  addEventListener("resize", drawPlots);
  addEventListener("beforeprint", () => { byId("limits").open = true; });
  form.mark();
  showPins();
  showTab(tab);
  return solve();
})();
