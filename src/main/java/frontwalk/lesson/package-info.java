/** Lesson files, exercises, grading and checking. */
package frontwalk.lesson;
