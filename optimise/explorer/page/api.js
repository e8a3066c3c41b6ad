// Requests, their progress, and their faults.

const TOKEN = new URLSearchParams(location.search).get("token");
const GONE = "The explorer has stopped. Start it again with optimise explore, and use the new address. What you typed is still here.";
const newest = {};
let waitingFor = 0, isWatching = false;

// Resolves to {answer}, {faults}, or null if a newer request of the same kind has been made since.
async function ask(path, body, { isFile = false, isRetry = false } = {}) {
  const mine = (newest[path] = {});
  waitingFor += 1;
  watchProgress();
  let outcome;
  try {
    const headers = { Authorization: `Bearer ${TOKEN}`, "Content-Type": "application/json" };
    const response = await fetch(`api/${path}`, { method: body ? "POST" : "GET", headers, body: body && JSON.stringify(body) });
    const name = /filename\*?=(?:UTF-8'')?"?([^";]+)"?$/.exec(response.headers.get("Content-Disposition") ?? "")?.[1];
    if (response.ok) outcome = isFile ? { answer: await response.blob(), name: decodeURIComponent(name) } : { answer: await response.json() };
    else outcome = { ...(await response.json()), status: response.status };
  } catch {
    outcome = { faults: [{ field: "", message: GONE }] };
  }
  if ((waitingFor -= 1) === 0) byId("progress").hidden = true;
  if (newest[path] !== mine) return null;
  // Two requests sent together may arrive in either order.
  return outcome.status === 409 && !isRetry ? ask(path, body, { isFile, isRetry: true }) : outcome;
}

function forget(...paths) {
  for (const path of paths) newest[path] = null;
}

async function watchProgress() {
  if (isWatching) return;
  isWatching = true;
  const headers = { Authorization: `Bearer ${TOKEN}` }, panel = byId("progress");
  while (await new Promise((done) => setTimeout(() => done(waitingFor), 300))) {
    const [work] = Object.values(await fetch("api/progress", { headers }).then((r) => (r.ok ? r.json() : {}), () => ({})));
    panel.hidden = !work || !waitingFor;
    if (!work) continue;
    panel.firstChild.textContent = work.title;
    panel.querySelector("progress").value = work.share;
  }
  isWatching = false;
}

// Each goes beside its field, or beside the nearest that is there. Returns those that have no place.
function showFaults(holder, faults) {
  for (const old of holder.querySelectorAll(".fault")) old.remove();
  const places = [...holder.querySelectorAll("[data-field]")];
  for (const place of places) place.classList.remove("at-fault");
  return faults.filter(({ field, message }) => {
    const place = places.findLast((each) => `${field}.`.startsWith(`${each.dataset.field}.`));
    if (!place) return true;
    const note = element("p", "fault", message.replaceAll("`", ""));
    note.role = "alert";
    place.classList.add("at-fault");
    if (place.classList.contains("block")) place.firstChild.after(note);
    else place.append(note);
    return false;
  });
}

function showTrouble(messages) {
  byId("trouble").replaceChildren(...messages.map((text) => element("p", "bad", text.replaceAll("`", ""))));
}
