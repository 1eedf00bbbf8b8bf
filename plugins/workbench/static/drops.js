// Places to drop files. Each has a role, under which the state holds its file's key.

import { el, notify } from "./dom.js";
import { upload, whenChosen } from "./files.js";
import { setEntry, state, subscribe, update } from "./state.js";
import { isAwaited, keep, nameOf } from "./store.js";

/** The role of a file that is awaited, or that takes the place of one with its name. */
export const roleOf = ({ name }) => Object.keys(state.files).find((role) => nameOf(state.files[role]) === name);

export async function takeFile(file, role) {
  let key = "";
  try {
    key = await keep(await upload(file));
  } catch (error) {
    // The slot is emptied, as the last file's results must not pass for this one's.
    notify(error.message, "bad");
  }
  setFile(role, key);
}

/** What was said of one table, such as its signs, must not be taken of another unnoticed. */
function setFile(role, key) {
  const earlier = state.files[role];
  const isOther = role === "table" && earlier && nameOf(earlier) !== nameOf(key);
  const kept = Object.values(state.files).filter((each) => each !== earlier && !isAwaited(each));
  const said = [
    Object.keys(state.reading).length && "The options for reading are reset.",
    kept.length && `Still in use with the new table: ${kept.map(nameOf).join(", ")}.`,
  ];
  if (isOther && key) notify(said.filter(Boolean).join(" "));
  update({ member: "", reading: isOther ? {} : state.reading });
  setEntry("files", role, key);
}

for (const slot of document.querySelectorAll(".drop")) {
  const { role } = slot.dataset;
  const [title, hint] = slot.firstChild.children;
  const prompts = [title.textContent, hint.textContent];
  const input = el("input", { type: "file", hidden: true });
  const onclick = () => setFile(role, "");
  slot.append(el("button.remove", { type: "button", onclick, "aria-label": `Remove the ${role} file` }, "×"), input);
  slot.firstChild.onclick = () => input.click();
  slot.ondragover = () => slot.classList.add("over");
  slot.ondragleave = slot.ondrop = () => slot.classList.remove("over");
  whenChosen(input, (file) => takeFile(file, role));
  subscribe(() => {
    const key = state.files[role];
    slot.classList.toggle("filled", Boolean(key));
    title.textContent = key ? nameOf(key) : prompts[0];
    hint.textContent = key ? "Drop or choose another" : prompts[1];
    if (slot.classList.toggle("awaited", isAwaited(key ?? ""))) hint.textContent = "Drop or choose it";
  });
}
