/** Exercises: their variants, and answer keys that the engine computes. */
package frontwalk.lesson.exercise;
