/** How the students in a room find the server. */
package frontwalk.web.room;
