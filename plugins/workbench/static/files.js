// Files to and from the user's computer.

import { ask, post } from "./api.js";
import { byId, el, fill, notify } from "./dom.js";
import { freshKind, library } from "./library.js";
import { entry, navigate, question, state } from "./state.js";

const FORMATS = {
  pdf: ["PDF report", "To sign and file"],
  docx: ["Word document", "With equations that can be edited"],
  xlsx: ["Workbook", "Excel, with live formulas"],
  html: ["HTML report", "One file, with linked working"],
  md: ["Markdown"],
  txt: ["Plain text"],
  json: ["Record", "JSON that can be verified later"],
  yaml: ["Case file", "The form, to open again"],
};

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A file as the server takes it. */
export function upload(file) {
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

export async function openCase(file) {
  try {
    const opened = await ask("open", { file: await upload(file), kind: state.kind });
    const isSameKind = opened.kind === state.kind;
    navigate({ ...(isSameKind ? {} : freshKind(opened.kind)), case: opened.case });
    const said = [`Opened ${file.name}.`];
    if (!isSameKind) said.push("A case names no provisions, so tick those that you want.");
    const blank = opened.blank.join(", ");
    if (blank) said.push(`It gives no value for ${blank}, marked "?".`);
    notify(said.join(" "));
  } catch (error) {
    notify(error.message, "bad");
  }
}

async function download(format) {
  const name = entry("title").replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 80);
  byId("downloads").hidePopover();
  notify("Preparing the file…");
  try {
    const response = await post("download", { ...question(), format });
    save(await response.blob(), `${name || "case"}.${format}`);
    notify("");
  } catch (error) {
    notify(`Nothing was downloaded. ${error.message}`, "bad");
  }
}

/** Every installed format that can write what is on the screen, the best known first. */
export function showFormats() {
  const isComparison = state.provisions.length + Boolean(state.amendment) > 1;
  const installed = [...(library.formats[isComparison ? "compare" : "check"] ?? []), "yaml"];
  const known = Object.keys(FORMATS).filter((format) => installed.includes(format));
  const buttonOf = (format) => {
    const [title, note] = FORMATS[format] ?? [`.${format} file`];
    return el("button", { onclick: () => download(format) }, title, el("small", {}, note));
  };
  fill(byId("formats"), [...new Set([...known, ...installed])].map(buttonOf));
}

byId("open").onclick = () => byId("case-file").click();
whenChosen(byId("case-file"), openCase);
