import { parse, saveAs } from "../dom.js";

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
  return must(parse(await response.text()), "*");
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
  const name = /"(.*)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1] ?? "";
  saveAs(name, await response.blob());
}
