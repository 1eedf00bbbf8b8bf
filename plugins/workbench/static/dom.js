// Building elements. Strings become text nodes, so a user's words stay words.

export const byId = (id) => document.getElementById(id);

/** `el("p.small", {title}, child, ...)`. Attributes and children that are null or false are left out. */
export function el(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element[name] = value;
    else if (value != null && value !== false) element.setAttribute(name, value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat().filter(Boolean));
  return element;
}

/** Only for markup from the server's report writers, which escape what they are given. */
export function markup(element, html) {
  element.innerHTML = html;
  return element;
}

/** `choices` are pairs of a value and its text. An open list is left alone if they are the same. */
export function setOptions(select, choices, chosen = select.value) {
  const present = [...select.options].map((option) => [option.value, option.textContent]);
  if (JSON.stringify(present) !== JSON.stringify(choices)) {
    fill(select, choices.map(([value, text]) => el("option", { value }, text)));
  }
  if (choices.some(([value]) => value === chosen)) select.value = chosen;
}

export const callout = (tone, ...children) => el(`div.callout.${tone}`, {}, ...children);

export const bullets = (selector, texts) =>
  texts.length > 0 && el(selector, {}, texts.map((text) => el("li", {}, text)));

let noticeTimer;

/** A notice with a tone stays until it is dismissed. */
export function notify(text, tone = "") {
  const notice = byId("notice");
  notice.className = `notice ${tone}`;
  notice.hidden = !text;
  notice.firstChild.textContent = text;
  notice.lastChild.onclick = () => notify("");
  clearTimeout(noticeTimer);
  if (text && !tone) noticeTimer = setTimeout(() => notify(""), 6000);
}
