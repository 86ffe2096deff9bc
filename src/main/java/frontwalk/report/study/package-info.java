/** Fronts and comparisons as tables, and the papers' studies with their claims. */
package frontwalk.report.study;
