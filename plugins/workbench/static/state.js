// The state of one tab. It lives in the address; only dropped files are kept elsewhere.

// Where the user is looking. Back undoes a change of view, and leaves the work as it is.
const VIEW = ["tab", "provision", "line", "member"];
// Of a case's own names only _client and _notes start with an underscore, so none meets these.
const SETTINGS = [...VIEW, "kind", "units", "vary", "show", "from", "to", "amendment", "find", "max"];
SETTINGS.push("screen", "form", "scenario", "at", "rate");
const GROUPS = ["rows", "reading", "files"];
const TICKED = "_p";

export const state = {};
const listeners = [];
// Entries of the history that differ only in their view share one piece of work.
const latest = new Map();
let work;
let addressTimer;

/** The state of the first screen. */
export function nothing() {
  const blank = { provisions: [], case: {} };
  for (const name of SETTINGS) blank[name] = "";
  for (const name of GROUPS) blank[name] = {};
  return blank;
}

function fromAddress() {
  const found = nothing();
  for (const [key, text] of new URLSearchParams(location.hash.slice(1))) {
    const [, name, part] = key.match(/^_(\w+)(?:\.(.+))?$/) ?? [];
    if (key === TICKED) found.provisions = [...new Set([...found.provisions, text])];
    else if (!part && SETTINGS.includes(name)) found[name] = text;
    else if (part && GROUPS.includes(name)) found[name] = { ...found[name], [part]: text };
    else found.case = { ...found.case, [key]: text };
  }
  return found;
}

export function addressOf(given) {
  const grouped = (name) => Object.entries(given[name] ?? {}).map(([k, v]) => [`_${name}.${k}`, v]);
  const pairs = [
    ...(given.provisions ?? []).map((id) => [TICKED, id]),
    ...Object.entries(given.case ?? {}),
    ...SETTINGS.map((name) => [`_${name}`, given[name]]),
    ...GROUPS.flatMap(grouped),
  ];
  return `#${new URLSearchParams(pairs.filter(([, text]) => text))}`.replaceAll("%2F", "/");
}

function write(method = "replaceState") {
  clearTimeout(addressTimer);
  latest.set(work, { ...state });
  try {
    history[method]({ work }, "", addressOf(state));
  } catch {
    // Browsers limit how often the address may change.
    addressTimer = setTimeout(write, 1000);
  }
}

/** `listener(isNew)`: other work has come from elsewhere, and the fields must follow it. */
export const subscribe = (listener) => listeners.push(listener);

const announce = (isNew) => listeners.forEach((listener) => listener(isNew));

export function update(changes) {
  Object.assign(state, changes);
  write();
  announce(false);
}

/** Set one name of the case or of a group. An empty text removes it. */
export function setEntry(group, key, text) {
  const entries = Object.entries({ ...state[group], [key]: text });
  update({ [group]: Object.fromEntries(entries.filter(([, each]) => each)) });
}

/** Look elsewhere in the same work. The browser's Back button returns. */
export function visit(view) {
  Object.assign(state, { line: "", member: "" }, view);
  write("pushState");
  announce(false);
}

/** A change that overwrites work, so the browser's Back button undoes it. */
export function navigate(changes) {
  Object.assign(state, { line: "", member: "" }, changes);
  work = crypto.randomUUID();
  write("pushState");
  announce(true);
}

function follow() {
  const [found, before] = [fromAddress(), work];
  work = history.state?.work ?? crypto.randomUUID();
  Object.assign(state, found, latest.get(work));
  for (const name of VIEW) state[name] = found[name];
  write();
  announce(work !== before);
}

export function start() {
  addEventListener("popstate", follow);
  follow();
}

/** What every calculation of one member is asked with. */
export function question() {
  const { provisions, units, amendment } = state;
  return { provisions, case: state.case, units, amendment };
}

export const entry = (key, group = "case") =>
  Object.hasOwn(state[group], key) ? state[group][key] : "";
