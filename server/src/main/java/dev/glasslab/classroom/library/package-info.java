/** Versions of lessons, which never change, and which of them each class is on. */
package dev.glasslab.classroom.library;
