// What is installed, and choosing the provisions for a kind of member.

import { ask } from "./api.js";
import { byId, el, fill } from "./dom.js";
import { nothing, state, update } from "./state.js";

const FOLDED = 5;

export let library = null;

let arrived;
/** A file may be chosen before the server has said what is installed. */
export const libraryArrives = new Promise((resolve) => (arrived = resolve));

/** Whether it has changed. */
export async function loadLibrary() {
  const found = await ask("library", {});
  if (JSON.stringify(found) === JSON.stringify(library)) return false;
  library = found;
  listed = null;
  arrived();
  return true;
}

export const findKind = (id) => library?.kinds.find((kind) => kind.id === id);

/** A kind, with nothing that belonged to the last one. A code is ticked only if it is the only one. */
export function freshKind(id) {
  const known = findKind(id).provisions;
  const provisions = known.length === 1 ? [known[0].id] : [];
  return { ...nothing(), units: state.units, kind: id, provisions };
}

let listed = null;

export function showChoices(isNew) {
  const kind = findKind(state.kind);
  byId("kind").textContent = kind?.title ?? state.kind;
  byId("kind").title = kind?.note ?? "";
  if (isNew || !listed) {
    const known = kind?.provisions ?? [];
    // One with pins, or one that has gone since a bookmark was made, is listed to be unticked.
    const others = state.provisions.filter((id) => !known.some((each) => each.id === id));
    const described = (id) => ({ id, status: id.includes("@") ? "modified" : "not found" });
    listed = [...known, ...others.map(described)].map(provisionRow);
    fill(byId("provision-list"), listed);
    foldProvisions();
  }
  for (const row of listed) {
    const box = row.firstChild;
    const place = state.provisions.indexOf(box.value) + 1;
    box.checked = place > 0;
    box.disabled = !place && state.provisions.length >= library.limits.provisions;
    row.querySelector(".place").textContent = place ? ` (${place})` : "";
  }
  byId("ticked-count").textContent = `${state.provisions.length} of ${listed.length}`;
}

/** A long list would push the fields off the screen. */
function foldProvisions() {
  const isSpare = (row) => !state.provisions.includes(row.firstChild.value);
  const spare = listed.filter(isSpare).slice(Math.max(FOLDED - state.provisions.length, 0));
  const more = fill(byId("more-provisions"), `Show ${spare.length} more`);
  more.hidden = spare.length < 2 || !state.provisions.length;
  spare.forEach((row) => (row.hidden = !more.hidden));
  more.onclick = () => {
    spare.forEach((row) => (row.hidden = false));
    spare[0].firstChild.focus();
    more.hidden = true;
  };
}

function provisionRow({ id, title, status, document }) {
  const onchange = ({ target }) => {
    const others = state.provisions.filter((each) => each !== id);
    update({ provisions: target.checked ? [...others, id] : others });
  };
  return el(
    "label.provision",
    { title: [document, title].filter(Boolean).join(": ") },
    el("input", { type: "checkbox", value: id, onchange }),
    el("span.id", {}, id, el("span.place")),
    el(["proposal", "modified"].includes(status) ? "small.proposal" : "small", {}, status),
  );
}
