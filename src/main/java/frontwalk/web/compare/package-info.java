/** The /compare page. A comparison is one request, so the server keeps nothing about it. */
package frontwalk.web.compare;
