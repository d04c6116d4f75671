package dev.glasslab.avr.peripheral;

/** The pins that one peripheral has taken from the port registers. Each field is a set of pins. */
final class Takeover {
    final String owner;

    /** The register whose last write best explains what the owner does with its pins. */
    final int setUpAddress;

    /** Pins whose direction it decides, and those of them that are outputs. */
    int directed;

    int outputs;
    /** Pins whose level it decides while they are outputs, and those of them that are high. */
    int levelled;

    int high;
    /** Pins that lose their pull-up and their digital input too. */
    int detached;

    Takeover(String owner, int setUpAddress) {
        this.owner = owner;
        this.setUpAddress = setUpAddress;
    }

    void release() {
        directed = 0;
        outputs = 0;
        levelled = 0;
        high = 0;
        detached = 0;
    }
}
