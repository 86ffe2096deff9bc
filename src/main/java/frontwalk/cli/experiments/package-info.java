/** The experiments whose tables stand in docs/experiments.md. */
package frontwalk.cli.experiments;
