package dev.glasslab.fuzz;

import java.util.stream.Stream;

/** A reader of outside input. A target stands in the package of what it reads, and {@link Fuzz} lists them all. */
public interface Target {
    /** Sound inputs, for the fuzzer to start from. */
    Stream<byte[]> seeds();

    /** May refuse the input with a {@code BadInputException}. Whatever else it throws is a fault. */
    void read(byte[] input);

    /** Whether that is the address of a server which the target itself has started. */
    default boolean serves(String host, int port) {
        return false;
    }
}
