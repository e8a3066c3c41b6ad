// Requests, and their progress.

import { byId } from "../../views/templates/dom.js";

export const TOKEN = new URLSearchParams(location.search).get("token");
const AUTHORISED = { Authorization: `Bearer ${TOKEN}` };
const GONE = "The explorer has stopped. Start it again with optimise explore, and use the new address. " +
  "What you typed is still here.";
const CANCELLED = 409;

const newest = {}; // by path, the request whose answer is wanted
let waitingFor = 0;
let isWatching = false;

function fileNameOf(response) {
  const disposition = response.headers.get("Content-Disposition") ?? "";
  return decodeURIComponent(/filename\*?=(?:UTF-8'')?"?([^";]+)"?$/.exec(disposition)?.[1]);
}

async function send(path, body, isFile) {
  try {
    const response = await fetch(`api/${path}`, {
      method: body ? "POST" : "GET",
      headers: { ...AUTHORISED, "Content-Type": "application/json" },
      body: body && JSON.stringify(body),
    });
    if (!response.ok) return { ...(await response.json()), status: response.status };
    return isFile ? { answer: await response.blob(), name: fileNameOf(response) } : { answer: await response.json() };
  } catch {
    return { faults: [{ field: "", message: GONE }] };
  }
}

// Resolves to {answer}, {faults}, or null if a newer request of the same kind has been made since.
export async function ask(path, body, { isFile = false, isRetry = false } = {}) {
  const mine = Symbol(path);
  newest[path] = mine;
  waitingFor += 1;
  watchProgress();
  const outcome = await send(path, body, isFile);
  waitingFor -= 1;
  if (!waitingFor) byId("progress").hidden = true;
  if (newest[path] !== mine) return null;
  // Two requests sent together may arrive in either order.
  if (outcome.status === CANCELLED && !isRetry) return ask(path, body, { isFile, isRetry: true });
  return outcome;
}

export function forget(...paths) {
  for (const path of paths) newest[path] = null;
}

async function workInHand() {
  try {
    const response = await fetch("api/progress", { headers: AUTHORISED });
    return response.ok ? Object.values(await response.json())[0] : undefined;
  } catch {
    return undefined;
  }
}

function showProgress(work) {
  const panel = byId("progress");
  panel.hidden = !work || !waitingFor;
  if (!work) return;
  panel.firstChild.textContent = work.title;
  panel.querySelector("progress").value = work.share;
}

async function watchProgress() {
  if (isWatching) return;
  isWatching = true;
  while (true) {
    await new Promise((done) => setTimeout(done, 300));
    if (!waitingFor) break;
    showProgress(await workInHand());
  }
  isWatching = false;
}
