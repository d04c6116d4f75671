package dev.glasslab.avr.cpu;

import dev.glasslab.avr.Cause;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The last write to each I/O register, which is how a pin's change is traced to an instruction. */
final class WriteLog {
    private static final int NONE = -1;

    /** By address: the instruction's word address, the old value and the new, in 16, 8 and 8 bits. */
    private final int[] writes;

    private int underWay = NONE;

    WriteLog(int addresses) {
        writes = new int[addresses];
        Arrays.fill(writes, NONE);
    }

    void begin(int pc, int address, int before, int value) {
        writes[address] = pc << 16 | before << 8 | value;
        underWay = address;
    }

    void end() {
        underWay = NONE;
    }

    Cause.@Nullable Write underWay() {
        return underWay == NONE ? null : last(underWay);
    }

    Cause.@Nullable Write last(int address) {
        int write = writes[address];
        return write == NONE ? null : new Cause.Write(2 * (write >> 16), address, write >> 8 & 0xff, write & 0xff);
    }
}
