/** The routes of authoring: the studio, an instructor's courses, and the lessons of a class. */
package dev.glasslab.http.studio;
