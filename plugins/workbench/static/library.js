// The first screen, and choosing the kind of member and its provisions.

import { ask } from "./api.js";
import { byId, el, fill, setOptions } from "./dom.js";
import { addressOf, navigate, state, update } from "./state.js";

const FOLDED = 5;

export let library = null;

/** Whether it has changed. */
export async function loadLibrary() {
  const found = await ask("library", {});
  if (JSON.stringify(found) === JSON.stringify(library)) return false;
  library = found;
  showWelcome();
  listed = null;
  return true;
}

const findKind = (id) => library.kinds.find((kind) => kind.id === id);

/** A kind with its leading provision, and nothing that belonged to the last one. */
export function freshKind(id) {
  const provisions = [findKind(id).provisions[0].id];
  return { kind: id, provisions, case: {}, amendment: "", vary: "", show: "", from: "", to: "" };
}

function showWelcome() {
  const tile = (target, title, ...rest) =>
    el("a", { href: addressOf(target) }, el("strong", {}, title), ...rest);
  const starters = library.starters.map((each) =>
    tile(each, each.title, each.note, el("small", {}, each.provisions.join("  ·  "))),
  );
  const kinds = library.kinds.map(({ id, title, provisions: { length } }) =>
    tile(freshKind(id), title, el("small", {}, `${length} provision${length > 1 ? "s" : ""}`)),
  );
  fill(byId("starters"), starters);
  fill(byId("kinds"), kinds);
  byId("faulty").hidden = !library.faults.length;
  fill(byId("faulty").lastChild, library.faults.map((text) => el("li", {}, text)));
}

let listed = null;

export function showChoices(isNew) {
  const kind = findKind(state.kind);
  const kinds = library.kinds.map(({ id, title }) => [id, title]);
  setOptions(byId("kind"), kind ? kinds : [[state.kind, state.kind], ...kinds], state.kind);
  byId("kind").title = kind?.note ?? "";
  if (isNew || !listed) {
    const known = kind?.provisions ?? [];
    // A bookmark may name a provision that has gone. It is listed, so that it can be unticked.
    const gone = state.provisions.filter((id) => !known.some((each) => each.id === id));
    listed = [...known, ...gone.map((id) => ({ id, status: "not found" }))].map(provisionRow);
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
  more.hidden = spare.length < 2;
  spare.forEach((row) => (row.hidden = !more.hidden));
  more.onclick = () => {
    spare.forEach((row) => (row.hidden = false));
    spare[0].firstChild.focus();
    more.hidden = true;
  };
}

function provisionRow({ id, title, status }) {
  const onchange = ({ target }) => {
    const others = state.provisions.filter((each) => each !== id);
    update({ provisions: target.checked ? [...others, id] : others });
  };
  return el(
    "label.provision",
    { title },
    el("input", { type: "checkbox", value: id, onchange }),
    el("span.id", {}, id, el("span.place")),
    el(status === "proposal" ? "small.proposal" : "small", {}, status),
  );
}

byId("kind").onchange = ({ target }) => navigate(freshKind(target.value));
