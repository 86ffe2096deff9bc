import { RequestError, request } from "../request.js";

/**
 * @param {string} part
 * @param {URLSearchParams} body
 * @param {AbortSignal} [signal]
 */
export async function postForm(part, body, signal) {
  return (await request(`/pictures/${part}`, { body, signal })).json();
}

/**
 * What to tell the reader, and in how many seconds it is worth asking again.
 * @param {unknown} error
 * @returns {{message: string, retryAfter?: number}}
 */
export function explain(error) {
  if (error instanceof RequestError) {
    return error;
  }
  console.error(error);
  return { message: "This picture could not be drawn. Reloading the page may help." };
}
