// Parallel coordinates that can be brushed. Plotly's own need WebGL, which locked-down and remote desktops often lack.

const brushes = new Map(); // by an axis's label: the least and greatest value kept, or for names those kept

function svgElement(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function isKept(axis, value) {
  const kept = brushes.get(axis.label);
  return !kept || (value !== null && (axis.names ? kept.includes(axis.names[value]) : kept[0] <= value && value <= kept[1]));
}

const keptByBrushes = (view) => view.governing.map((_, row) => view.axes.every((axis) => isKept(axis, axis.values[row])));

function drawBrush(answer, mark, kept, onBrush, choose) {
  const TOP = 44, BOTTOM = 160, { view } = answer, frontSize = Math.max(answer.front.length, 1);
  const width = Math.max(byId("brush").parentElement.clientWidth, 56 * view.axes.length + 40);
  const axes = view.axes.map((axis, place) => {
    const values = [...axis.values, mark[place]].filter((value) => value !== null), low = Math.min(...values), high = Math.max(...values);
    const y = (value) => (high > low ? BOTTOM - ((value - low) / (high - low)) * (BOTTOM - TOP) : (TOP + BOTTOM) / 2);
    return { ...axis, low, high, y, x: 20 + ((place + 0.5) * (width - 40)) / view.axes.length, isEmpty: !values.length };
  });
  const points = (valueOf) => axes.flatMap((axis, place) => (valueOf(axis, place) === null ? [] : [`${axis.x.toFixed(1)},${axis.y(valueOf(axis, place)).toFixed(1)}`])).join(" ");
  const rows = kept.map((_, row) => row).reverse().sort((a, b) => kept[a] - kept[b]);
  const lines = rows.map((row) => {
    const isFront = row < frontSize, stroke = !kept[row] ? "#e4e7eb" : isFront ? colourOf(view.governing[row]) : "#7d8794";
    const line = svgElement("polyline", { class: kept[row] ? "design kept" : "design", points: points((axis) => axis.values[row]), stroke, "stroke-width": isFront ? 1.6 : 1, "stroke-opacity": isFront ? 0.85 : 0.22 });
    line.onclick = () => choose(row);
    return line;
  });
  const chosen = svgElement("polyline", { points: points((_, place) => mark[place]), fill: "none", stroke: "#000", "stroke-width": 2.2, "pointer-events": "none" });
  const svg = svgElement("svg", { width, height: BOTTOM + 20, "aria-label": "Each design as a line across its inputs and results" }, ...lines, chosen);
  axes.forEach((axis, place) => {
    const end = (value) => (axis.names ? axis.names[value].slice(0, 16) : String(Number(value.toPrecision(4))));
    const text = (y, words, fill = "") => svgElement("text", { x: axis.x, y, style: fill && `fill: ${fill}` }, words);
    svg.append(svgElement("line", { x1: axis.x, x2: axis.x, y1: TOP, y2: BOTTOM, stroke: "#5b6675" }), text(place % 2 ? 23 : 10, axis.label, axis.is_result ? BLUE : ""));
    if (!axis.isEmpty) svg.append(text(TOP - 6, end(axis.high), "#5b6675"), text(BOTTOM + 14, end(axis.low), "#5b6675"), ...brushOn(axis, svg, TOP, BOTTOM, onBrush));
  });
  byId("brush").replaceChildren(svg);
}

function brushOn(axis, svg, top, bottom, onBrush) {
  const band = svgElement("rect", { x: axis.x - 7, width: 14, fill: ORANGE, "fill-opacity": 0.4, stroke: ORANGE, "pointer-events": "none" });
  const cover = (a, b) => { band.setAttribute("y", Math.min(a, b)); band.setAttribute("height", Math.abs(a - b)); };
  const within = (y) => Math.min(Math.max(y, top - 4), bottom + 4), kept = brushes.get(axis.label);
  const ends = axis.names && kept ? axis.names.flatMap((name, value) => (kept.includes(name) ? [value - 0.2, value + 0.2] : [])) : kept;
  if (ends?.length) cover(within(axis.y(Math.min(...ends))), within(axis.y(Math.max(...ends))));
  const track = svgElement("rect", { class: "track", "data-axis": axis.name, x: axis.x - 11, y: top - 6, width: 22, height: bottom - top + 12 });
  const yOf = (event) => within(event.clientY - svg.getBoundingClientRect().top);
  track.onpointerdown = (down) => {
    const start = yOf(down);
    track.setPointerCapture(down.pointerId);
    track.onpointermove = (move) => cover(start, yOf(move));
    track.onpointerup = (up) => {
      const value = (y) => axis.low + ((bottom - y) / (bottom - top)) * (axis.high - axis.low);
      const [low, high] = [value(start), value(yOf(up))].sort((a, b) => a - b);
      if (Math.abs(yOf(up) - start) < 3) brushes.delete(axis.label);
      else brushes.set(axis.label, axis.names ? axis.names.filter((_, at) => low <= at && at <= high) : [low, high]);
      onBrush();
    };
  };
  return [band, track];
}
