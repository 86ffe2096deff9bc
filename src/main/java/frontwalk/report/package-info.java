/** Tables, worked explanations and plot data; text, CSV and LaTeX. */
package frontwalk.report;
