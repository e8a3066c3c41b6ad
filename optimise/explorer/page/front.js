// The front, with the other designs that pass behind it.

const colours = new Map();

// A limit keeps its colour for as long as the page is open.
function colourOf(limit) {
  if (!colours.has(limit)) colours.set(limit, PALETTE[colours.size] ?? GREY);
  return colours.get(limit);
}

// `mark` is the chosen design's value on each axis, `kept` says which designs are brushed, and `before` is the last front.
function drawFront(answer, mark, kept, before, choose) {
  const results = (view) => view.axes.filter((axis) => axis.is_result);
  const [up, across = up] = results(answer.view), { governing } = answer.view;
  const rows = governing.map((_, row) => row), front = rows.slice(0, Math.max(answer.front.length, 1));
  // A beaten design that lies under a point of the front would take its clicks.
  const reach = (axis) => { const [low, high] = viewOf(front.map((row) => axis.values[row])); return (high - low) / 40; }, near = [reach(across), reach(up)];
  const isUnder = (row) => front.some((own) => [across, up].every((axis, place) => Math.abs(axis.values[row] - axis.values[own]) < near[place]));
  const others = rows.slice(front.length).filter((row) => !isUnder(row));
  const at = (some) => ({ x: some.map((row) => across.values[row]), y: some.map((row) => up.values[row]), customdata: some, mode: "markers" });
  const opacity = (some, full) => some.map((row) => (kept[row] ? full : 0.12));
  const hovertemplate = `${plain(up.label)} %{y}<br>${plain(across.label)} %{x}<extra>%{fullData.name}</extra>`;
  const traces = [], shown = { x: at(front).x, y: at(front).y };
  if (before && same(results(before.view).map((axis) => axis.label), results(answer.view).map((axis) => axis.label))) {
    const [y, x = y] = results(before.view).map((axis) => axis.values.slice(0, before.front.length));
    if (x.length && !same({ x, y }, shown)) traces.push({ x, y, name: "the front before", mode: "lines+markers", hoverinfo: "skip", line: { color: GREY, dash: "dot", width: 1.5 }, marker: { size: 5, symbol: "circle-open" } });
  }
  if (others.length) traces.push({ ...at(others), name: "passes, but is beaten", hovertemplate, marker: { size: 5, color: "#7d8794", opacity: opacity(others, 0.6) } });
  for (const limit of new Set(front.map((row) => governing[row]))) {
    const some = front.filter((row) => governing[row] === limit), passes = answer.front.length > 0;
    const marker = { size: 11, symbol: passes ? "circle" : "x", color: passes ? colourOf(limit) : "#b3261e", opacity: opacity(some, 1), line: { width: 1, color: "#000" } };
    traces.push({ ...at(some), name: passes ? plain(limit) : "nearest miss", hovertemplate, marker });
  }
  const [markY, markX = markY] = mark.filter((_, place) => answer.view.axes[place].is_result);
  traces.push({ x: [markX], y: [markY], mode: "markers", showlegend: false, hoverinfo: "skip", marker: { size: 21, symbol: "circle-open", color: "#000", line: { width: 2 } } });
  const axis = (of, key, marked) => {
    const values = [...shown[key], marked, ...(traces[0].name === "the front before" ? traces[0][key] : [])].filter((value) => value !== null);
    return { title: { text: plain(of.label), standoff: 6 }, range: values.length ? viewOf(values) : undefined, zeroline: false, automargin: true };
  };
  const layout = {
    margin: { l: 48, r: 8, t: 8, b: 36 }, font: { family: "system-ui, sans-serif", size: 12 }, hovermode: "closest", showlegend: true,
    legend: { orientation: "h", y: 1, yanchor: "bottom", font: { size: 11 } }, xaxis: axis(across, "x", markX), yaxis: axis(up, "y", markY),
  };
  return Plotly.react("front", traces, layout, { displayModeBar: false, responsive: true }).then((chart) => {
    chart.removeAllListeners("plotly_click");
    chart.on("plotly_click", (event) => choose(event.points[0].customdata));
  });
}
