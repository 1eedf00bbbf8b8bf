// Starts the page, and keeps every part of it in step with the state.

import { Live, Offline } from "./api.js";
import "./curve.js";
import { byId, notify } from "./dom.js";
import { showFormats } from "./downloads.js";
import { roleOf, takeFile } from "./drops.js";
import { topValue } from "./editor.js";
import { openFile } from "./files.js";
import "./job.js";
import { library, loadLibrary, showChoices } from "./library.js";
import { showPoleCodes } from "./pole.js";
import { followLine } from "./reports.js";
import { entry, navigate, start, state, subscribe, update } from "./state.js";
import { forgetOldFiles } from "./store.js";
import "./studies.js";
import "./table.js";
import { isShown, showTabs } from "./tabs.js";
import "./verdicts.js";
import { NEW_JOB, showWelcome } from "./welcome.js";

function render(isNew) {
  byId("welcome").hidden = Boolean(state.kind || state.screen);
  byId("whole").hidden = !state.screen;
  byId("bench").hidden = !state.kind;
  byId("units").value = state.units;
  const title = state.screen ? topValue("title") : entry("title", isShown("table") ? "rows" : "case");
  byId("case-title").textContent = title;
  document.title = [title, "clausewise workbench"].filter(Boolean).join(" – ");
  showTabs();
  if (library && state.kind) showChoices(isNew);
  if (state.screen === "pole") showPoleCodes();
  Live.all.forEach((live) => live.refresh());
  followLine();
}

async function refreshLibrary() {
  try {
    if (!(await loadLibrary())) return;
    showWelcome();
    showFormats();
    render(false);
  } catch (error) {
    if (!(error instanceof Offline)) notify(error.message, "bad");
  }
}

function refreshAll() {
  Live.all.forEach((live) => live.recheck());
  refreshLibrary();
}

const isYaml = (file) => /\.ya?ml$/i.test(file.name);

async function takeDrop(event) {
  const files = [...event.dataTransfer.files];
  if (!files.length) return;
  event.preventDefault();
  const slot = event.target.closest(".drop")?.dataset.role;
  if (files.length === 1) return takeOne(files[0], slot ?? roleOf(files[0]));
  const [opened, ...others] = files.filter((file) => isYaml(file) && !roleOf(file));
  if (opened && !others.length) await openFile(opened);
  const strays = files.filter((file) => !roleOf(file) && (file !== opened || others.length));
  for (const file of files.filter(roleOf)) await takeOne(file, roleOf(file));
  const names = strays.map((file) => file.name).join(", ");
  if (names) notify(`Not read: ${names}. Drop each on its own place.`, "bad");
}

function takeOne(file, role) {
  if (!role && isYaml(file)) return openFile(file);
  if (state.screen === "pole") return notify("A pole takes no table.");
  if (state.kind) update({ tab: "table" });
  else if (!state.screen) navigate(NEW_JOB);
  return takeFile(file, role ?? "table");
}

byId("units").onchange = ({ target }) => update({ units: target.value });
byId("skip").onclick = () => byId(state.screen ? "whole-results" : "results").focus();
byId("retry").onclick = refreshAll;
// The user may have been in an editor, changing a provision of their own.
addEventListener("focus", refreshAll);
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", takeDrop);

subscribe(render);
start();
refreshLibrary();
forgetOldFiles().catch(() => {});
