// The Download menu, which holds what is on the screen in every installed format.

import { post } from "./api.js";
import { byId, el, fill, notify } from "./dom.js";
import { save } from "./files.js";
import { library } from "./library.js";

const FORMATS = {
  pdf: ["PDF report", "To sign and file"],
  docx: ["Word document", "With equations that can be edited"],
  xlsx: ["Workbook", "For Excel"],
  html: ["HTML report", "One file, with linked working"],
  csv: ["CSV table"],
  json: ["Record", "The result as JSON"],
  md: ["Markdown"],
  txt: ["Plain text"],
};

const offers = [];

/**
 * A view's downloads, offered `when()` it shows. `kind()` is its result's, `holds()` says what that
 * is, and `request()` asks for it. `own` is the title and note of its YAML file, if it has one.
 */
export const offerDownloads = (offer) => offers.push(offer);

async function download(offer, format) {
  const words = offer.name().replace(/[^\p{L}\p{N}]+/gu, "-");
  const name = words.replace(/^-|-$/g, "").slice(0, 80) || offer.of;
  const wanted = { of: offer.of, format, detail: byId("detail").value };
  byId("downloads").hidePopover();
  notify("Preparing the file…", "plain");
  try {
    const response = await post("download", { ...(await offer.request()), ...wanted });
    save(await response.blob(), `${name}.${format}`);
    notify("");
  } catch (error) {
    notify(`Nothing was downloaded. ${error.message}`, "bad");
  }
}

export function showFormats() {
  const offer = offers.find((each) => each.when());
  if (!offer || !library) return;
  const installed = library.formats[offer.kind()] ?? [];
  const known = Object.keys(FORMATS).filter((format) => installed.includes(format));
  const buttonOf = (format, [title, note] = [`.${format} file`]) =>
    el("button", { onclick: () => download(offer, format) }, title, el("small", {}, note));
  const buttons = [...new Set([...known, ...installed])].map((each) => buttonOf(each, FORMATS[each]));
  fill(byId("formats"), offer.own && buttonOf("yaml", offer.own), buttons);
  fill(byId("download-holds"), offer.holds());
}

byId("downloads").onbeforetoggle = showFormats;
