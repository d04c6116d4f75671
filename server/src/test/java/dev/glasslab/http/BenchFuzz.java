package dev.glasslab.http;

import dev.glasslab.fuzz.Samples;
import dev.glasslab.toolchain.Build;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** The commands of a bench and of its debugger, on a program that has just been loaded. */
public final class BenchFuzz extends SocketFuzz {
    private static final Duration FRAME = Duration.ofMillis(40);

    private final Visitor visitor = campus.as(learner);
    private final Build.Built built =
            Samples.solution(Lab.LESSONS.find(lessonId).orElseThrow());

    public BenchFuzz() {
        super("""
                {"type":"ack","frames":1}
                {"type":"scope","channels":[0,1,2,-1],"plus":0,"minus":1,"secondsPerDivision":0.002,"triggerTrace":4,\
                "rising":true,"triggerVolts":1.5,"running":true,"delayDivisions":1}\f{"type":"vcd"}
                {"type":"serial","text":"a"}\f{"type":"evidence","check":"dc"}\f{"type":"new-glass"}
                {"type":"set","setting":"vcc","value":3}
                {"type":"pace","share":0.5}\f{"type":"step"}
                {"type":"square-wave","one":0,"other":5,"volts":3,"pullDowns":true}
                {"type":"power-off"}
                {"type":"inspect","view":"code","open":["dark"],"place":{"file":"main.c","line":14}}
                {"type":"inspect","view":"variables","open":["dark"]}\f{"type":"travel","by":"line","forwards":true}
                {"type":"inspect","view":"cpu","open":[]}\f{"type":"cause","startSeconds":0.001,"trace":0,"column":9}
                {"type":"rewind","seconds":0.001}\f{"type":"travel","by":"pin","forwards":false}\f{"type":"fold"}
                {"type":"seek","tick":100}\f{"type":"visit","check":"dc"}\f{"type":"leave"}
                {"type":"break-line","file":"main.c","line":14,"below":1,"typed":{"line":14,"text":"{"},"on":true}
                {"type":"break-pin","node":1,"on":true}
                {"type":"break-dc","segment":1,"volts":0.05}
                """);
    }

    @Override
    void talk(List<String> messages) {
        campus.classroom().rooms().open(team, lessonId).desk().load(built);
        try (Talk talk = visitor.connect(benchPath + "/stream")) {
            send(talk, messages);
            // Much of what a command asks for is done only when the next frame is drawn.
            LockSupport.parkNanos(FRAME.toNanos());
        }
    }
}
