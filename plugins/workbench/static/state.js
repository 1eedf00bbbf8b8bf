// The state of one tab. It lives in the address and nowhere else.

// Of a case's own names only _client and _notes start with an underscore, so none meets these.
const SETTINGS = ["kind", "units", "tab", "provision", "vary", "show", "from", "to", "amendment"];
const TICKED = "_p";

export const state = {};
const listeners = [];
let addressTimer;

function read() {
  const address = new URLSearchParams(location.hash.slice(1));
  for (const name of SETTINGS) state[name] = address.get(`_${name}`) ?? "";
  state.provisions = [...new Set(address.getAll(TICKED))];
  const own = new Set([TICKED, ...SETTINGS.map((name) => `_${name}`)]);
  state.case = Object.fromEntries([...address].filter(([key]) => !own.has(key)));
}

export function addressOf(given) {
  const pairs = [
    ...(given.provisions ?? []).map((id) => [TICKED, id]),
    ...Object.entries(given.case ?? {}),
    ...SETTINGS.map((name) => [`_${name}`, given[name]]),
  ];
  return `#${new URLSearchParams(pairs.filter(([, text]) => text))}`.replaceAll("%2F", "/");
}

function write() {
  clearTimeout(addressTimer);
  try {
    history.replaceState(null, "", addressOf(state));
  } catch {
    // Safari limits how often the address may change.
    addressTimer = setTimeout(write, 1000);
  }
}

/** `listener(isNew)`: a new case has come from elsewhere, and the fields must follow it. */
export const subscribe = (listener) => listeners.push(listener);

const announce = (isNew) => listeners.forEach((listener) => listener(isNew));

export function update(changes) {
  Object.assign(state, changes);
  write();
  announce(false);
}

/** A change that overwrites work, so the browser's Back button undoes it. */
export function navigate(changes) {
  Object.assign(state, changes);
  history.pushState(null, "", addressOf(state));
  announce(true);
}

export function start() {
  const follow = () => {
    clearTimeout(addressTimer);
    read();
    announce(true);
  };
  addEventListener("popstate", follow);
  follow();
}

/** What every calculation is asked with. */
export function question() {
  const { provisions, units, amendment } = state;
  return { provisions, case: state.case, units, amendment };
}

export const entry = (key) => (Object.hasOwn(state.case, key) ? state.case[key] : "");
