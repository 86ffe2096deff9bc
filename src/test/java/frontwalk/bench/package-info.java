/** Benchmarks and the load driver. No test runs them; docs/performance.md has their commands. */
package frontwalk.bench;
