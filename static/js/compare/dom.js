/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) {
    throw new Error(`The page lacks #${id}.`);
  }
  return found;
}

/**
 * Replaces an element's content with the server's, without losing the reader's place in it.
 * @param {HTMLElement} host
 * @param {string} html
 */
export function refresh(host, html) {
  const stops = () => [...host.querySelectorAll(":is(a, button, select, summary, [tabindex])")];
  const focused = document.activeElement;
  const place = focused ? stops().indexOf(focused) : -1;
  const opened = [...host.querySelectorAll("details[open]")].map(({ id }) => id);
  const scrolled = [...host.querySelectorAll(".report-scroll")].map((table) => ({
    left: table.scrollLeft,
    top: table.scrollTop,
  }));
  host.innerHTML = html;
  for (const id of opened) {
    document.getElementById(id)?.setAttribute("open", "");
  }
  for (const [i, table] of [...host.querySelectorAll(".report-scroll")].entries()) {
    table.scrollTo(scrolled[i] ?? {});
  }
  const again = focused && place >= 0 && (document.getElementById(focused.id) ?? stops()[place]);
  if (again instanceof HTMLElement) {
    again.focus({ preventScroll: true });
  }
}
