/** A lesson as its author saved it: its folder, its YAML blocks, and faults by line. */
package frontwalk.lesson.source;
