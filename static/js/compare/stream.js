/** @import { Event } from "./events.js" */

import { request } from "../request.js";

/**
 * Runs a comparison, and yields what the server reports. Aborting the signal cancels it there too.
 * @param {URLSearchParams} body
 * @param {AbortSignal} signal
 * @returns {AsyncGenerator<Event>}
 */
export async function* events(body, signal) {
  const response = await request("/compare/stream", { body, signal });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    for (const line of lines) {
      signal.throwIfAborted();
      yield JSON.parse(line);
    }
  }
}
