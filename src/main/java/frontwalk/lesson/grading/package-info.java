/** Answer keys: what is right according to the engine, and what each usual mistake would give. */
package frontwalk.lesson.grading;
