/**
 * The routes of submissions, assignments and grades. Whatever can reach a learner is put together by {@code Sight}, which
 * leaves out the scores while they are hidden.
 */
package dev.glasslab.http.marks;
