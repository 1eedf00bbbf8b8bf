// Files to and from the user's computer.

import { ask } from "./api.js";
import { byId, el, notify } from "./dom.js";
import { freshKind, library, libraryArrives } from "./library.js";
import { navigate, nothing, state } from "./state.js";
import { awaiting } from "./store.js";

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A file as the server takes it. */
export async function upload(file) {
  await libraryArrives;
  return new Promise((resolve, reject) => {
    const limit = library.limits.upload;
    if (file.size > limit) {
      return reject(new Error(`${file.name} is larger than the limit of ${limit / 1e6} MB.`));
    }
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, data: reader.result.split(";base64,")[1] ?? "" });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.readAsDataURL(file);
  });
}

/** Call `take` with each file that is chosen, even if it is the same one again. */
export function whenChosen(input, take) {
  input.onchange = async () => {
    if (input.files.length) await take(input.files[0]);
    input.value = "";
  };
}

const NO_CODES = "It names no codes, so tick those that you want.";

function takeCase({ kind, provisions, amendment, blank, ...opened }) {
  navigate({ ...freshKind(kind), provisions, amendment, case: opened.case });
  const blanks = blank.length && `It gives no value for ${blank.join(", ")}, marked "?".`;
  return [!provisions.length && NO_CODES, blanks];
}

/** A job does not run without a file that it names, as the export's own lengths could stand in. */
function takeWhole({ screen, form, provisions = [], reading = {}, wanted = {} }) {
  const files = Object.fromEntries(Object.entries(wanted).map(([role, name]) => [role, awaiting(name)]));
  navigate({ ...nothing(), screen, form: JSON.stringify(form), provisions, reading, files });
  return [screen === "pole" && !provisions.length && NO_CODES];
}

export async function openFile(file) {
  try {
    const opened = await ask("open", { file: await upload(file), kind: state.kind });
    const said = opened.screen ? takeWhole(opened) : takeCase(opened);
    notify([`Opened ${file.name}.`, ...said.filter(Boolean)].join(" "));
  } catch (error) {
    notify(error.message, "bad");
  }
}

byId("open").onclick = () => byId("case-file").click();
whenChosen(byId("case-file"), openFile);
