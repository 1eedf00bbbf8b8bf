// Dropped files, kept by this browser so that they outlive a reload. The address holds their keys.

const KEPT_MS = 7 * 24 * 3600 * 1000;
const atHand = new Map();

const done = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

let opening;

async function shelf() {
  if (!opening) {
    const request = indexedDB.open("clausewise", 1);
    request.onupgradeneeded = () => request.result.createObjectStore("files").createIndex("at", "at");
    opening = done(request);
  }
  return (await opening).transaction("files", "readwrite").objectStore("files");
}

/** A browser may refuse to store anything. The file then lasts as long as the page. */
async function put(key, file) {
  atHand.set(key, file);
  await shelf()
    .then((files) => done(files.put({ file, at: Date.now() }, key)))
    .catch(() => {});
}

export const nameOf = (key) => key.slice(key.indexOf("/") + 1);

const AWAITED = "awaited/";

/** The key of a file that a job names, and that has not been dropped yet. */
export const awaiting = (name) => AWAITED + name;
export const isAwaited = (key) => key.startsWith(AWAITED);

/** Keep a file as the server takes it, and give its key. */
export async function keep(file) {
  const key = `${crypto.randomUUID().slice(0, 8)}/${file.name}`;
  await put(key, file);
  return key;
}

async function recall(key) {
  if (isAwaited(key)) throw new Error(`The job names ${nameOf(key)}. Drop it first.`);
  if (!atHand.has(key)) {
    const kept = await shelf()
      .then((files) => done(files.get(key)))
      .catch(() => null);
    if (!kept) throw new Error(`This browser does not have ${nameOf(key)}. Drop it again.`);
    await put(key, kept.file);
  }
  return atHand.get(key);
}

/** From roles with their keys to roles with their files. */
export async function attached(keys) {
  const pairs = Object.entries(keys).map(async ([role, key]) => [role, await recall(key)]);
  return Object.fromEntries(await Promise.all(pairs));
}

export async function forgetOldFiles() {
  const old = IDBKeyRange.upperBound(Date.now() - KEPT_MS);
  const files = await shelf();
  for (const key of await done(files.index("at").getAllKeys(old))) files.delete(key);
}
