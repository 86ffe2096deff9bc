/** Comparisons of several methods on several problems. */
package frontwalk.front.study;
