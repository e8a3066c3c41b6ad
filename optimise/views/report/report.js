(async () => {
  const bytes = Uint8Array.from(atob(byId("data").textContent), (letter) => letter.charCodeAt(0));
  const data = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();

  const CONFIG = { displaylogo: false, responsive: true, modeBarButtons: [["toImage", "zoom2d", "pan2d", "resetScale2d"]] };
  const BASE = { margin: { l: 64, r: 20, t: 16, b: 48 }, font: { family: "system-ui, sans-serif", size: 13 }, hovermode: "closest" };
  const rowsOf = (cases, number) => cases.flatMap((value, row) => (value === number ? [row] : []));
  const pick = (values, rows) => rows.map((row) => values[row]);

  // The checks that govern the front get the colours first, and keep them from case to case.
  const counts = new Map();
  for (const design of data.designs) counts.set(design.governing, (counts.get(design.governing) ?? 0) + 1e6);
  for (const check of data.samples.governing) counts.set(check, (counts.get(check) ?? 0) + 1);
  const coloured = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a)).slice(0, PALETTE.length);
  const groupOf = (check) => (coloured.includes(check) ? check : "other");
  const colourOf = (check) => PALETTE[coloured.indexOf(check)] ?? GREY;

  let current, front, chosen;

  function showDesign() {
    const design = data.designs[chosen];
    const kind = design.row < 0 ? "Nearest miss" : design.row === 0 ? "Best design" : `Row ${design.row} of the front`;
    byId("headline").textContent = `${kind}: ${design.headline}`;
    showCard(design);
    byId("explain").textContent = `Its calculation sheet: optimise explain RESULTS --case ${design.case} --row ${Math.max(design.row, 0)}`;
    for (const part of document.querySelectorAll(".why")) part.hidden = Number(part.dataset.case) !== design.case || (part.tagName === "P" && design.row > 0);
    byId("ask-why").hidden = document.querySelector(".why:not([hidden])") !== null;
    byId("previous").disabled = chosen === front[0];
    byId("next").disabled = chosen === front.at(-1);
  }

  function drawFront() {
    const across = byId("across").selectedIndex, up = byId("up").selectedIndex;
    const at = (points, rows) => ({ x: pick(points[across], rows), y: pick(points[up], rows), type: "scatter", mode: "markers" });
    const samples = rowsOf(data.samples.case, current.number);
    const traces = [];
    for (const group of [...coloured, "other"]) {
      const rows = samples.filter((row) => groupOf(data.samples.governing[row]) === group);
      const symbol = rows.map((row) => (data.samples.passes[row] ? "circle" : "x-thin"));
      const color = colourOf(group);
      if (rows.length || front.some((row) => groupOf(data.designs[row].governing) === group)) {
        traces.push({ x: [null], y: [null], mode: "markers", name: group, legendgroup: group, marker: { symbol: "square", color } });
        traces.push({ ...at(data.samples.points, rows), legendgroup: group, showlegend: false, hoverinfo: "skip", opacity: 0.55, marker: { size: 5, symbol, color, line: { width: 1, color } } });
      }
    }
    const designs = pick(data.designs, front);
    traces.push({ ...at(data.points, [chosen]), showlegend: false, hoverinfo: "skip", marker: { size: 22, symbol: "circle-open", color: "#000", line: { width: 2 } } });
    traces.push({
      ...at(data.points, front),
      name: "front",
      showlegend: false,
      customdata: front,
      text: designs.map((design) => plain(`${design.headline}; ${design.governing} is nearest its limit`)),
      hoverinfo: "text",
      marker: { size: 12, color: designs.map((design) => colourOf(design.governing)), line: { width: 1.5, color: "#000" } },
    });
    const axis = (place) => ({ title: { text: data.axes[place] }, range: viewOf(pick(data.points[place], front)), zeroline: false });
    const legend = { itemsizing: "constant", tracegroupgap: 0, ...(innerWidth < 700 ? { orientation: "h", y: 1, yanchor: "bottom", font: { size: 11 } } : {}) };
    const layout = { ...BASE, xaxis: axis(across), yaxis: axis(up), legend, showlegend: true, uirevision: `${current.number} ${across} ${up}` };
    return Plotly.react("front", traces, layout, CONFIG);
  }

  // Plotly's own parallel coordinates need WebGL, which locked-down and remote desktops often lack.
  function drawParallel() {
    const axes = data.parallel.map((axis) => {
      const values = pick(axis.values, front).filter((value) => value !== null);
      return { ...axis, low: Math.min(...values), high: Math.max(...values) };
    }).filter((axis) => axis.low <= axis.high);
    const height = (axis, value) => (value === null ? null : axis.high > axis.low ? (value - axis.low) / (axis.high - axis.low) : 0.5);
    const label = (axis, value) => plain(axis.names ? axis.names[value] : Number(value.toPrecision(4)));
    const line = (row, color, width) => ({
      x: axes.map((_, place) => place), y: axes.map((axis) => height(axis, axis.values[row])), customdata: axes.map(() => row),
      text: axes.map((axis) => (axis.values[row] === null ? "" : label(axis, axis.values[row]))), hoverinfo: "text",
      mode: "lines+markers", connectgaps: true, line: { color, width }, marker: { size: 2 * width + 2 },
    });
    const annotations = axes.flatMap((axis, x) => [...new Set([axis.low, axis.high])].map((value) => (
      { x, y: height(axis, value), text: label(axis, value), showarrow: false, yshift: height(axis, value) ? 13 : -13, font: { size: 11 } }
    )));
    const xaxis = { tickvals: axes.map((_, place) => place), ticktext: axes.map((axis) => plain(axis.label).replace(" (", "<br>(")), gridcolor: GREY, zeroline: false, fixedrange: true, automargin: true, tickfont: { size: 12 } };
    const layout = { ...BASE, margin: { l: 20, r: 20, t: 8, b: 48 }, showlegend: false, annotations, xaxis, yaxis: { visible: false, range: [-0.15, 1.15], fixedrange: true } };
    return Plotly.react("parallel", [...front.map((row) => line(row, "#17436e55", 1)), line(chosen, ORANGE, 3)], layout, { ...CONFIG, displayModeBar: false });
  }

  function drawProgress() {
    const history = data.history ?? { case: [], evaluated: [], best: [], front_size: [] };
    const rows = rowsOf(history.case, current.number);
    const trace = (values, name, color, yaxis) => ({ x: pick(history.evaluated, rows), y: pick(values, rows), name, yaxis, mode: "lines+markers", line: { shape: "hv", color } });
    const axis = (text, color) => ({ title: { text }, color });
    const layout = {
      ...BASE, margin: { ...BASE.margin, r: 64 }, showlegend: false, xaxis: { title: { text: "designs evaluated" }, rangemode: "tozero" },
      yaxis: axis(`best ${data.axes[0]}`, BLUE), yaxis2: { ...axis("designs on the front", ORANGE), overlaying: "y", side: "right", rangemode: "tozero", showgrid: false, tickmode: "auto" },
    };
    return Plotly.react("progress", [trace(history.best, "best", BLUE, "y"), trace(history.front_size, "front", ORANGE, "y2")], layout, CONFIG);
  }

  function choose(row) {
    chosen = row;
    showDesign();
    return Promise.all([drawFront(), drawParallel()]);
  }

  function showCase() {
    current = data.cases[byId("case").selectedIndex];
    front = rowsOf(data.designs.map((design) => design.case), current.number);
    byId("thinned").textContent = front.length < current.front ? `${front.length} of this front's ${current.front} designs are shown; pareto.parquet has them all.` : "";
    return Promise.all([choose(front[0]), drawProgress()]);
  }

  for (const [id, start] of [["across", 1], ["up", 0]]) {
    byId(id).append(...data.axes.map((label) => new Option(label)));
    byId(id).selectedIndex = Math.min(start, data.axes.length - 1);
    byId(id).onchange = drawFront;
  }
  byId("case").onchange = showCase;
  byId("previous").onclick = () => choose(chosen - 1);
  byId("next").onclick = () => choose(chosen + 1);
  document.querySelectorAll("#by-case tbody tr").forEach((row, place) => row.addEventListener("click", () => {
    byId("case").selectedIndex = place;
    showCase();
    byId("case").scrollIntoView();
  }));
  await showCase();
  for (const id of ["front", "parallel"]) {
    byId(id).on("plotly_click", (event) => {
      choose(event.points[0].customdata);
      byId("headline").scrollIntoView({ block: "nearest", behavior: "smooth" });
    });
  }
  // Plotly does not follow the page to paper. This width fits both A4 and Letter.
  const fitCharts = (width) => document.querySelectorAll(".js-plotly-plot").forEach((chart) => Plotly.relayout(chart, { width, autosize: !width }));
  addEventListener("beforeprint", () => fitCharts(660));
  addEventListener("afterprint", () => fitCharts(null));
  document.body.dataset.ready = "true";
})();
