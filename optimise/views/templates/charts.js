"use strict";
for (const holder of document.querySelectorAll(".charts")) {
  const charts = JSON.parse(holder.querySelector("script").textContent), chooser = holder.querySelector("select");
  // Plotly reads tags in its text, so the user's names go in escaped.
  const plain = (text) => (typeof text === "string" ? text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;") : text);
  const colorway = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#7a5195", "#8c8c00", "#000000", "#8a939f"];
  const styles = {
    curve: { mode: "lines+markers" },
    dashed: { mode: "lines", line: { dash: "dash", color: colorway[0] } },
    limit: { mode: "lines", line: { color: "#000", width: 2 } },
    points: { mode: "markers", marker: { size: 12 } },
    level: { mode: "lines", line: { dash: "dash", width: 1.5 } },
  };
  const caption = holder.appendChild(Object.assign(document.createElement("p"), { className: "soft" }));
  const draw = () => {
    const [, across, up, series, note] = charts[chooser.selectedIndex];
    caption.textContent = note;
    const traces = series.map(([name, xs, ys, style, notes]) => ({ name: plain(name), x: xs.map(plain), y: ys, text: notes.map(plain), ...styles[style] }));
    const type = series.some(([, xs]) => typeof xs[0] === "string") ? "category" : "linear";
    const layout = {
      colorway, showlegend: true, hovermode: "closest", margin: { l: 64, r: 20, t: 16, b: 48 }, font: { family: "system-ui, sans-serif", size: 13 },
      xaxis: { title: { text: plain(across) }, type, automargin: true }, yaxis: { title: { text: plain(up) } },
      legend: innerWidth < 700 ? { orientation: "h", y: -0.25 } : {},
    };
    const config = { displaylogo: false, responsive: true, modeBarButtons: [["toImage", "zoom2d", "resetScale2d"]], toImageButtonOptions: { format: "svg" } };
    return Plotly.react(holder.querySelector(".chart"), traces, layout, config).then(() => { holder.dataset.ready = "true"; });
  };
  chooser.onchange = draw;
  draw();
}
