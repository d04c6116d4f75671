package dev.glasslab.bench;

/** Where a viewer's frames go. Its methods are called on the bench's thread, and must not block. */
public interface FrameSink {
    /** While this is false no frames are made for the viewer, and the bench runs on. */
    boolean ready();

    /** While this is false its frames have no sweep, which would not be sent anyway. */
    default boolean wantsSweep() {
        return true;
    }

    void accept(Frame frame);

    /** The bench has been closed, and no more frames will come. */
    default void closed() {}
}
