/**
 * Lessons as data. A {@link dev.glasslab.lesson.LessonFolder} holds a lesson's files, wherever they came from, and reads
 * them into records or refuses them with each mistake's file, line and cause. What a lesson demands is only described
 * here; {@code grading} judges it.
 */
package dev.glasslab.lesson;
