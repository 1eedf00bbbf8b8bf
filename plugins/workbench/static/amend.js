// Editing an amendment, with its faults at their lines.

import { ask, Live } from "./api.js";
import { byId, callout, el, fill, notify, setOptions } from "./dom.js";
import { save } from "./files.js";
import { navigate, state, subscribe, update } from "./state.js";
import { isShown } from "./tabs.js";

const editor = byId("editor");
let clauses = [];
let faults = [];
let findings = [];

const lint = new Live("lint", byId("lint"), {
  pause: 500,
  question() {
    const { provisions, amendment } = state;
    return isShown("amend") && amendment && { provisions, amendment };
  },
  show(answer) {
    findings = answer.findings;
    fill(byId("lint"), findings.map(findingOf), el("p.quiet", {}, answer.note));
    showLines();
  },
  refuse: (reason) => fill(byId("lint"), callout("bad", reason)),
});

function clearLint() {
  findings = [];
  fill(byId("lint"));
  lint.forget();
}

export function showFault(fault) {
  faults = fault ? [fault] : [];
  fill(byId("load-fault"), faults.map(findingOf));
  editor.ariaInvalid = String(Boolean(fault));
  showLines();
}

function findingOf({ kind, tone, message, line, elsewhere, witness }) {
  const heading = line
    ? el("button.link", { onclick: () => selectLine(line) }, `Line ${line} · ${kind}`)
    : el("strong", {}, elsewhere ? `${elsewhere} · ${kind}` : kind);
  const onclick = () => navigate({ case: witness });
  const proof = witness && el("button.link", { onclick }, "Put its case in the form");
  return callout(tone, heading, el("p", {}, message), proof);
}

function selectLine(number) {
  const lines = editor.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[number - 1]?.length ?? 0));
  editor.scrollTop = (number * editor.scrollHeight) / lines.length - editor.clientHeight / 2;
}

function showLines() {
  const tones = new Map([...findings, ...faults].map(({ line, tone }) => [line, tone]));
  const lines = editor.value.split("\n");
  const numbers = lines.map((_, index) => el("div", { class: tones.get(index + 1) }, `${index + 1}`));
  fill(byId("editor-lines"), numbers);
}

export function showClauses(given) {
  clauses = given;
  setOptions(byId("amend-provision"), clauses.map(({ id }) => [id, id]));
  showEntries();
}

function showEntries() {
  const entries = clauses.find(({ id }) => id === byId("amend-provision").value)?.entries ?? [];
  const text = ({ name, title, clause }) => [name, title, clause].filter(Boolean).join(" · ");
  setOptions(byId("amend-clause"), entries.map((each) => [each.name, text(each)]));
  byId("amend-begin").disabled = !entries.length;
}

subscribe((isNew) => {
  if (editor.value !== state.amendment) editor.value = state.amendment;
  // An editor that has been emptied stays open, to be typed or pasted into.
  if (isNew || state.amendment) byId("amend-edit").hidden = !state.amendment;
  byId("amend-start").hidden = !byId("amend-edit").hidden;
  if (isNew) showLines();
});

editor.oninput = () => {
  // The lines that were marked may have moved.
  faults = findings = [];
  if (!editor.value) clearLint();
  showLines();
  update({ amendment: editor.value });
};
editor.onscroll = () => (byId("editor-lines").style.translate = `0 ${-editor.scrollTop}px`);
editor.onkeydown = (event) => {
  if (event.key !== "Enter" || event.isComposing) return;
  const line = editor.value.slice(0, editor.selectionStart).split("\n").at(-1);
  // Unlike setting the value, this can be undone.
  if (document.execCommand("insertText", false, `\n${line.match(/^ */)[0]}`)) event.preventDefault();
};

byId("amend-provision").onchange = showEntries;
byId("amend-begin").onclick = async () => {
  const request = { provision: byId("amend-provision").value, clause: byId("amend-clause").value };
  try {
    clearLint();
    navigate({ amendment: (await ask("amend", request)).text });
    editor.setSelectionRange(0, 0);
    editor.focus();
  } catch (error) {
    notify(error.message, "bad");
  }
};
byId("amend-save").onclick = async () => {
  const { provisions, amendment } = state;
  // Work in hand is saved whatever its state, but never as if it were sound.
  save(new Blob([amendment]), "amendment.yaml");
  const { fault } = await ask("form", { provisions, amendment }).catch(() => ({}));
  if (fault) notify(`The amendment is saved, but it does not load. ${fault.message}`, "bad");
};
byId("amend-discard").onclick = () => {
  navigate({ amendment: "" });
  byId("amend-provision").focus();
  notify("The amendment is discarded. The browser's Back button restores it.");
};
