/** The QP, Newton and LP subproblems, on plain arrays. */
package frontwalk.subproblem;
