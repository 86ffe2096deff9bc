/** Benchmarks. No test runs them; docs/performance.md has their commands. */
package frontwalk.bench;
