/**
 * Explanations for students: a row of a run worked out with its numbers, and a card for each
 * method. Sentences are written with TeX between dollar signs, and never hold users' text.
 */
package frontwalk.report.explain;
