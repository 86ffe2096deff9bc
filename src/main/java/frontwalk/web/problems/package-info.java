/** The pages of the catalogue. */
package frontwalk.web.problems;
