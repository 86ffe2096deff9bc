/** The commands. Wires everything together. */
package frontwalk.cli;
