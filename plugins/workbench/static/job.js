// A job: dropped tables, the types of their load cases, the codes, and then the ranked members.

import { Live } from "./api.js";
import { byId, callout, el, fill, markup } from "./dom.js";
import { offerDownloads } from "./downloads.js";
import { changeForm, currentForm, formLessCover, NAME, showGroups, showMarks, topValue } from "./editor.js";
import { accountsOf, alternate, Ranking } from "./ranking.js";
import { placeOptions, refusalOf } from "./reading.js";
import { state, subscribe } from "./state.js";
import { attached, isAwaited, nameOf } from "./store.js";
import { documents, whyNotRun } from "./whole.js";

const [reading, body] = [byId("job-reading"), byId("job-body")];
const ranking = new Ranking(body);
const attachments = () => attached(state.files);
// The tables and options that were last read without a fault.
let readTables = "";

const tables = () => ({ ...state.reading, files: state.files });
const awaited = () => Object.values(state.files).filter(isAwaited).map(nameOf);
const hasForces = () => state.screen === "job" && Boolean(state.files.table) && !awaited().length;
const isRead = () => hasForces() && readTables === JSON.stringify(tables());
const request = (form = formLessCover()) => ({ ...tables(), form, units: state.units });

const forces = new Live("job-forces", reading, {
  pause: 200,
  question: () => hasForces() && !isRead() && { ...tables(), documents: documents() },
  attachments,
  show(found) {
    const combinations = found.combinations.slice(0, 40).join(", ");
    const advice = "Add a schedule with each member's name, section and length L.";
    fill(
      reading,
      found.lacks_members && callout("warn", advice),
      el("div.accounts", {}, el("h2", {}, "How it was read"), accountsOf(found.accounts)),
      combinations && el("p.accounts", {}, `The table's own combinations: ${combinations}.`),
    );
    readTables = JSON.stringify(tables());
    addLoadCases(found.load_cases);
  },
  refuse: (reason, { offers }) => fill(reading, refusalOf("The tables were not read", reason, offers)),
});

/**
 * Those that the form lacks, with the type that the export gives them, if any. One that has a type
 * and is not in this table stays, to be missed, unless the table has nothing in common with the form.
 */
function addLoadCases(found) {
  changeForm((form) => {
    const fits = (entry, name) => patternOf(entry[NAME] ?? "").test(name);
    const isFound = (entry) => found.some(([name]) => fits(entry, name));
    const listed = form.load_cases ?? [];
    const kept = listed.some(isFound) ? listed.filter((entry) => entry.type || isFound(entry)) : [];
    const added = found.filter(([name]) => !kept.some((entry) => fits(entry, name)));
    form.load_cases = [...kept, ...added.map(([name, type]) => ({ [NAME]: name, type }))];
  });
  showGroups();
}

const patternOf = (name) =>
  new RegExp(`^${name.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`, "i");

const members = new Live("job", body, {
  pause: 600,
  isCostly: true,
  question: () => isRead() && !state.member && request(),
  attachments,
  show(answer) {
    showMarks({});
    ranking.show(answer);
  },
  refuse: (reason, details) => fill(body, whyNotRun(reason, details)),
});

new Live("job-member", byId("job-working"), {
  isCostly: true,
  question() {
    const { member, provision } = state;
    return hasForces() && member && { ...request(), member, provision };
  },
  attachments,
  show: (answer) => markup(byId("job-working"), answer.html),
  refuse: (reason, details) => fill(byId("job-working"), whyNotRun(reason, details)),
});

subscribe((isNew) => {
  if (isNew) {
    readTables = "";
    forces.forget();
  }
  reading.hidden = !hasForces();
  byId("job-intro").hidden = Boolean(state.files.table);
  byId("job-awaited").hidden = !awaited().length;
  byId("job-awaited").lastChild.textContent = `The job names ${awaited().join(" and ")}.`;
  // Other tables' results must not pass for these ones'.
  if (isRead()) return;
  fill(body);
  members.forget();
});

offerDownloads({
  of: "job",
  when: () => state.screen === "job",
  kind: () => "job",
  holds: () => "The package for every member",
  name: () => topValue("title"),
  request: async () => ({ ...request(currentForm()), ...(await attachments()) }),
  own: ["Job file", "To open again, or to keep beside the tables"],
});
alternate(byId("job-list"), byId("job-member"));
placeOptions(byId("job-options"), ["combinations"]);
