/** Routes, pages and the JSON API. No mathematics. */
package frontwalk.web;
