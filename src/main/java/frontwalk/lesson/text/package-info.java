/** Markdown with TeX and call-outs, rendered to HTML that holds nothing of an author's but text. */
package frontwalk.lesson.text;
