// Starts the page, and gives each of its controls its job.

import { matchMedia } from "../../views/templates/browser.js";
import { byId, findAll } from "../../views/templates/dom.js";
import { ask } from "./api.js";
import { brushes } from "./brush.js";
import { chooseDesign, redrawPlots } from "./design.js";
import { download, printSheet } from "./downloads.js";
import { messagesOf, showTrouble } from "./faults.js";
import { StudyForm } from "./form.js";
import { SIDES } from "./map.js";
import { drawPins } from "./pins.js";
import { restore, showTab, solve, solveMap } from "./solving.js";
import { currentQuestion, loadSaved, page, save, saved } from "./state.js";

function pinShown() {
  saved.pins.push({ ...page.shown, study: structuredClone(page.form.study) });
  showPins();
}

function unpin(pin) {
  saved.pins = saved.pins.filter((other) => other !== pin);
  showPins();
}

function returnTo(pin) {
  saved.case = pin.question.case;
  showTab("front");
  restore(pin.study, pin.design);
}

function showPins() {
  save();
  drawPins(saved.pins, { Show: returnTo, Sheet: (pin) => download("sheet", pin), Unpin: unpin });
}

function connectHeader() {
  byId("units").value = saved.units;
  byId("units").onchange = () => {
    saved.units = byId("units").value;
    solve();
  };
  for (const button of findAll("[data-download]")) {
    button.onclick = () => {
      download(button.dataset.download, { question: currentQuestion(), design: page.shown.design });
    };
  }
  byId("print").onclick = () => printSheet(page.shown);
  byId("stop").onclick = () => ask("stop", {});
}

function connectStudy() {
  byId("project").value = saved.project;
  byId("project").oninput = () => {
    saved.project = byId("project").value;
    save();
  };
  byId("reset").onclick = () => restore(page.form.about.study);

  const narrow = matchMedia("screen and (max-width: 760px)");
  const foldIfNarrow = () => byId("study").toggleAttribute("open", !narrow.matches);
  narrow.addEventListener("change", foldIfNarrow);
  foldIfNarrow();
}

function connectDesign() {
  byId("edit").onsubmit = (event) => event.preventDefault();
  byId("back").onclick = () => chooseDesign(0);
  byId("pin").onclick = pinShown;
  addEventListener("beforeprint", () => byId("limits").toggleAttribute("open", true));
}

function connectTabs() {
  for (const button of findAll("[role=tab]")) {
    button.onclick = () => {
      showTab(button.dataset.tab);
      redrawPlots();
    };
  }
  byId("unbrush").onclick = () => {
    brushes.clear();
    redrawPlots();
  };
  addEventListener("resize", redrawPlots);
}

function connectMap() {
  byId("map-form").onsubmit = (event) => event.preventDefault();
  for (const side of SIDES) {
    const values = byId(`map-${side}-values`);
    values.onchange = solveMap;
    byId(`map-${side}`).onchange = () => {
      values.value = "";
      solveMap();
    };
  }
}

async function startExplorer() {
  const { answer: about, faults } = await ask("study");
  if (!about) {
    showTrouble(messagesOf(faults));
    return;
  }
  page.form = new StudyForm(about, loadSaved(about), solve);
  connectHeader();
  connectStudy();
  connectDesign();
  connectTabs();
  connectMap();
  showPins();
  showTab(page.tab);
  solve();
}

startExplorer();
