/** Shares the processors among requests, so that no one's heavy work delays the room. */
package frontwalk.web.load;
