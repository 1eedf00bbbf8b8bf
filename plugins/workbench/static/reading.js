// The options for reading a table, and the ways out of a refusal that are a matter of choosing.

import { byId, callout, el } from "./dom.js";
import { entry, setEntry, subscribe } from "./state.js";

const LISTS = ["column", "ignore", "sheet", "combinations"];

/** Fill a `details` element with the options' fields, less those named in `without`. */
export function placeOptions(details, without = []) {
  details.append(byId("reading-options").content.cloneNode(true));
  for (const control of details.querySelectorAll("[name]")) {
    if (without.includes(control.name)) control.closest("label").remove();
    control.oninput = () => setEntry("reading", control.name, control.value);
  }
  subscribe(() => {
    const controls = [...details.querySelectorAll("[name]")];
    for (const each of controls) {
      if (each.value !== entry(each.name, "reading")) each.value = entry(each.name, "reading");
    }
    const count = controls.filter((each) => each.value).length;
    details.querySelector(".count").textContent = count ? `${count} set` : "";
  });
}

export function refusalOf(title, reason, offers = []) {
  return callout("bad", el("strong", {}, `${title}\n`), reason, ...offers.map(offerOf));
}

function offerOf({ parts }) {
  const controls = parts.map(({ choices }) => {
    const options = choices.map(([value, text]) => el("option", { value }, text));
    const prompt = choices.length > 1 && el("option", { value: "" }, "choose…");
    return el("select", { required: true }, prompt, options);
  });
  const onsubmit = (event) => {
    event.preventDefault();
    parts.forEach(({ option }, index) => {
      const earlier = LISTS.includes(option) && entry(option, "reading");
      setEntry("reading", option, [earlier, controls[index].value].filter(Boolean).join("; "));
    });
  };
  const labels = parts.map(({ action }, index) => el("label.stacked", {}, action, controls[index]));
  return el("form.offer.toolbar", { onsubmit }, labels, el("button", {}, "Apply"));
}
