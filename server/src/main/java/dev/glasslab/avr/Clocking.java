package dev.glasslab.avr;

/**
 * How a chip is clocked.
 *
 * @param hz the clock source, before the prescaler
 * @param ckdiv8 whether that fuse is programmed, so that the prescaler starts at 8
 * @param watchCrystal whether a 32,768 Hz crystal sits on the TOSC pins
 */
public record Clocking(long hz, boolean ckdiv8, boolean watchCrystal) {
    public static final int CRYSTAL_HZ = 32_768;
}
