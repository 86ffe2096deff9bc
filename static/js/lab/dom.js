/**
 * The first match, which the lab's templates guarantee.
 * @template {Element} [T=HTMLElement]
 * @param {ParentNode} root
 * @param {string} selector
 * @returns {T}
 */
export function must(root, selector) {
  const element = root.querySelector(selector);
  if (!element) {
    throw new Error(`The lab lacks ${selector}.`);
  }
  return /** @type {T} */ (element);
}

/**
 * The element that a fragment from the server consists of.
 * @param {Response} response
 */
export async function fragmentOf(response) {
  const template = document.createElement("template");
  template.innerHTML = await response.text();
  return must(template.content, "*");
}

/** @type {WeakMap<Element, string>} what an element held before it was typeset */
const sources = new WeakMap();

/**
 * Gives an element the content of its newer version, unless it has that already.
 * @param {Element} element
 * @param {Element} newer
 */
export function refill(element, newer) {
  const source = newer.innerHTML;
  if (sources.get(element) !== source) {
    sources.set(element, source);
    element.replaceChildren(...newer.childNodes);
  }
}

/**
 * Saves a reply under the name that the server gave it.
 * @param {Response} response
 */
export async function save(response) {
  const link = document.createElement("a");
  link.download = /"(.*)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1] ?? "";
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
