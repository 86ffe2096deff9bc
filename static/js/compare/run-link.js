// A comparison keeps only where its runs ended. The lab finds the same front, and knows their starts.

/** @import { Replies } from "../pictures/replies.js" */

import { postForm } from "../pictures/post.js";

/** The pictures' numbers have nine digits. */
const ROUNDING = 1e-8;
/** As in Guards.java. */
const LONGEST_LINK = 8000;

/**
 * The address of the run that ended at a point; null if the lab ran out of time before that run, or
 * if its start is too long for a link.
 * @param {string} lab the address of the point's front
 * @param {number[]} f
 */
export async function runLink(lab, f) {
  const link = new URL(lab, location.href);
  const form = new URLSearchParams(link.search);
  form.set("of", form.get("method") ?? "");
  /** @type {Replies["fronts"]} */
  const { fronts } = await postForm("fronts", form);
  const end = [...fronts[0].points, ...fronts[0].dominated].find((each) =>
    f.every(
      (value, j) => Math.abs((each.f[j] ?? Number.NaN) - value) <= ROUNDING * Math.abs(value),
    ),
  );
  if (!end) {
    return null;
  }
  form.set("run", String(end.run));
  const { start, options } = end.origin ?? (await postForm("origin", form));
  const run = { ...options, start: start.join(","), k: "last", worked: "false" };
  for (const [name, value] of Object.entries(run)) {
    link.searchParams.set(name, String(value));
  }
  return link.href.length <= LONGEST_LINK ? link.href : null;
}
