package dev.glasslab.classroom.rooms;

/** One page's connection to a room. No method blocks. */
public interface Peer {
    /** As they are now. */
    Person person();

    /** Sends it as JSON. */
    void tell(Object message);

    /** Ends the connection, so that the page makes another. */
    void dismiss(String why);
}
