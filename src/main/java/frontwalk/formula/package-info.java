/** From typed text to an evaluator and to TeX. */
package frontwalk.formula;
