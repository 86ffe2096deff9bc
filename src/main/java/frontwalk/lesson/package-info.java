/** Lessons: from a folder of Markdown files to a checked course. */
package frontwalk.lesson;
