package frontwalk.lesson.exercise;

import frontwalk.lesson.text.Links;
import frontwalk.lesson.values.Problems;
import frontwalk.lesson.values.Study;
import java.util.Map;

/** What an exercise can use of its lesson. */
public record Surroundings(Problems problems, Map<String, Study> studies, Links links) {}
