package dev.glasslab.avr;

/** Some data addresses, and which of the CPU's loads and stores there are of interest. */
public record Watchpoint(int address, int bytes, Kind kind) {
    /** Which accesses count. */
    public enum Kind {
        READ,
        WRITE,
        ACCESS,
        /** A write of another value than was there. */
        CHANGE
    }

    public boolean covers(int dataAddress) {
        return dataAddress >= address && dataAddress - address < bytes;
    }
}
