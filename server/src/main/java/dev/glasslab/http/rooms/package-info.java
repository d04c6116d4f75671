/** The pages, requests and WebSockets of shared benches. A team's bench and a friend's differ only in their door. */
package dev.glasslab.http.rooms;
