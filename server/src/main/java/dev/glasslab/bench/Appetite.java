package dev.glasslab.bench;

/** How much of the processor a bench's firmware wants, which decides what the bench is sure of. */
enum Appetite {
    /** Its least is enough for a program that is never idle. */
    MODEST(0.06),
    /** It could not keep real time on that anyway, but may once Java has compiled it. */
    DEMANDING(0.01),
    /** Its pins change so fast that no compiling will help, and the collector has as much work with it again. */
    UNRULY(0.003);

    /** What it may use however full the server is. */
    final double leastCores;

    Appetite(double leastCores) {
        this.leastCores = leastCores;
    }
}
