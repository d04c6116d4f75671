package dev.glasslab.http;

/** What one WebSocket is for. */
public interface Conversation {
    /** Messages come one at a time. A refusal that this throws is told to the page, and the line stays open. */
    void receive(String message);

    /** Called once, however the line ends. */
    void close();
}
