// Pinning an input or a step, which makes one more column.

import { ask } from "./api.js";
import { byId, callout, fill, setOptions } from "./dom.js";
import { navigate, state } from "./state.js";

let provisions = [];

export function showPins(given) {
  provisions = given;
  setOptions(byId("pin-provision"), provisions.map(({ id }) => [id, id]));
  showNames();
}

function showNames() {
  const names = provisions.find(({ id }) => id === byId("pin-provision").value)?.names ?? [];
  const named = ([name, title]) => [name, [name, title].filter(Boolean).join(" · ")];
  setOptions(byId("pin-name"), names.map(named));
}

byId("pin-provision").onchange = showNames;
byId("pin").onsubmit = async (event) => {
  event.preventDefault();
  const [id, name, value] = ["provision", "name", "value"].map((part) => byId(`pin-${part}`).value);
  const label = `${id}${id.includes("@") ? "," : "@"}${name}=${value.trim()}`;
  const wanted = [...new Set([...state.provisions, label])];
  try {
    await ask("form", { provisions: wanted });
    fill(byId("pin-fault"));
    navigate({ provisions: wanted });
  } catch (error) {
    fill(byId("pin-fault"), callout("bad", error.message));
  }
};
