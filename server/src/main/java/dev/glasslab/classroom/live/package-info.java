/**
 * What a teacher does with a class that is at work: raised hands, sending it to a lesson, presenting a bench, and
 * races. All of it is stored, so it outlives a restart. The wall is only a view of the rooms and the marks.
 */
package dev.glasslab.classroom.live;
