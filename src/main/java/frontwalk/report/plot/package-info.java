/**
 * The numbers behind every picture, as records that are sent as they are. A number that does not
 * exist is NaN, and variables, objectives and scenarios count from 0.
 */
package frontwalk.report.plot;
