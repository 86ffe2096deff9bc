/** The course page, lessons with their exercises, and the lesson editor. */
package frontwalk.web.course;
