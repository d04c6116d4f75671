/**
 * The pages, routes and socket of teaching live. Each class with a page open has a {@code Hall}, which works out four
 * times a second what every page should know, and sends only what that page has not been told.
 */
package dev.glasslab.http.live;
