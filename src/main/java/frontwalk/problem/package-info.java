/** Problems, their files and the catalogue, feasible sets and finite differences. */
package frontwalk.problem;
