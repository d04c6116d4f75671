package dev.glasslab.bench;

import java.util.Map;

/**
 * Where the CPU spent a span of time. Entering an interrupt counts for its vector.
 *
 * @param ticksByAddress by the byte address of each instruction that ran
 */
public record Profile(long fromTick, long toTick, Map<Integer, Long> ticksByAddress, long asleepTicks) {}
