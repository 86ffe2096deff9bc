/**
 * The lab. An experiment is the parameters of its link: the form edits them as a draft, which may
 * have faults, and results are computed from a draft that has none.
 */
package frontwalk.web.lab;
