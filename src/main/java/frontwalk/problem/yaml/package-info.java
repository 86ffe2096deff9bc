/**
 * YAML, JSON and form data as one tree. {@link frontwalk.problem.yaml.Yaml} and {@link
 * frontwalk.problem.yaml.Value#of} build it, and {@link frontwalk.problem.yaml.Field} reads it.
 */
package frontwalk.problem.yaml;
