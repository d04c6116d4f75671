/**
 * The class benchmark: simulated learners and an instructor who use a real server, in a process of its own on loopback,
 * through the same routes and WebSockets as the pages.
 */
package dev.glasslab.load;
