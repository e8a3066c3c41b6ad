// Draws the charts of parts.html, one of each group at a time.

import { Plotly } from "./browser.js";
import { element, findAll } from "./dom.js";
import { CONFIG, isNarrow, LAYOUT, plain } from "./plotting.js";
import { LONG_PALETTE, STYLES } from "./styles.js";

const CHART_CONFIG = {
  ...CONFIG,
  modeBarButtons: [["toImage", "zoom2d", "resetScale2d"]],
  toImageButtonOptions: { format: "svg" },
};

function seriesTrace([name, xs, ys, style, notes]) {
  return { name: plain(name), x: xs.map(plain), y: ys, text: notes.map(plain), ...STYLES.series[style] };
}

function chartLayout(across, up, traces) {
  const isOfNames = traces.some((trace) => typeof trace.x[0] === "string");
  return {
    ...LAYOUT,
    colorway: LONG_PALETTE,
    showlegend: true,
    legend: isNarrow() ? { orientation: "h", y: -0.25 } : {},
    xaxis: { title: { text: plain(across) }, type: isOfNames ? "category" : "linear", automargin: true },
    yaxis: { title: { text: plain(up) } },
  };
}

function startCharts(holder) {
  const charts = JSON.parse(holder.querySelector("script").textContent);
  const select = holder.querySelector("select");
  const caption = holder.appendChild(element("p", "soft"));

  async function draw() {
    const [, across, up, series, note] = charts[select.selectedIndex];
    const traces = series.map(seriesTrace);
    caption.textContent = note;
    await Plotly.react(holder.querySelector(".chart"), traces, chartLayout(across, up, traces), CHART_CONFIG);
    holder.dataset.ready = "true";
  }

  select.onchange = draw;
  draw();
}

findAll(".charts").forEach(startCharts);
