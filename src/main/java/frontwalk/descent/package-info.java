/** The one loop, with its directions, line searches, scalarisations, rows and stops. */
package frontwalk.descent;
