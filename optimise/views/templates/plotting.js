// What the Plotly charts share.

export const LAYOUT = {
  margin: { l: 64, r: 20, t: 16, b: 48 },
  font: { family: "system-ui, sans-serif", size: 13 },
  hovermode: "closest",
};

export const CONFIG = {
  displaylogo: false,
  responsive: true,
  modeBarButtons: [["toImage", "zoom2d", "pan2d", "resetScale2d"]],
};

export const isNarrow = () => globalThis.innerWidth < 700;

// Plotly reads tags in its text, so the user's names go in escaped.
export function plain(value) {
  if (typeof value !== "string") return value;
  return value.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
