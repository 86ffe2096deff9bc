/** Text as people save and type it: encodings, typed vectors, misspelt names, packed files. */
package frontwalk.problem.text;
