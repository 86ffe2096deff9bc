/** Serves the numbers that the pictures draw, and keeps those that a whole room asks for. */
package frontwalk.web.pictures;
