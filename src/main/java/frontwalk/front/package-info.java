/** Many runs: fronts, dominance, metrics and profiles. */
package frontwalk.front;
