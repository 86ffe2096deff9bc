/** Engine values: the experiments that a lesson names, and what its text may print of them. */
package frontwalk.lesson.values;
