/** The load driver: a simulated lecture hall against the packaged jar, all on loopback. */
package frontwalk.bench.hall;
