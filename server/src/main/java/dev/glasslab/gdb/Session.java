package dev.glasslab.gdb;

import dev.glasslab.avr.Watchpoint;
import dev.glasslab.bench.Direction;
import dev.glasslab.bench.Engine;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;

/** Answers one GDB's requests. An empty reply means that a request is not known, and GDB then does without it. */
final class Session {
    private static final HexFormat HEX = HexFormat.of();
    private static final String OK = "OK";
    private static final String FEATURES = "PacketSize=" + Integer.toHexString(Packets.MOST_CHARACTERS)
            + ";QStartNoAckMode+;swbreak+;hwbreak+;vContSupported+;ReverseStep+;ReverseContinue+";

    private final Packets packets;
    private final Engine engine;
    private final Target target;
    private final Execution execution;

    Session(Packets packets, Engine engine) {
        this.packets = packets;
        this.engine = engine;
        target = new Target(engine);
        execution = new Execution(packets, engine);
    }

    /** Until GDB detaches, kills or just goes. False if no request came at all. */
    boolean serve() {
        boolean asked = false;
        try {
            while (true) {
                String request = packets.receive();
                asked = true;
                boolean last = request.equals("k") || request.startsWith("D") || request.startsWith("vKill");
                packets.send(last ? OK : answerOrRefuse(request));
                if (last) {
                    return true;
                }
            }
        } catch (IOException gone) {
            return asked;
        }
    }

    private String answerOrRefuse(String request) throws IOException {
        try {
            return request.isEmpty() ? "" : answer(request.charAt(0), request.substring(1));
        } catch (IllegalArgumentException e) {
            return "E01";
        }
    }

    private String answer(char command, String rest) throws IOException {
        return switch (command) {
            case '?' -> Execution.TRAPPED;
            case 'g' -> HEX.formatHex(target.registers());
            case 'p' -> HEX.formatHex(target.register(number(rest, 0)));
            case 'm' ->
                HEX.formatHex(target.read(number(rest, 0), Math.min(number(rest, 1), Packets.MOST_CHARACTERS / 2)));
            case 'G' -> done(() -> target.setRegisters(HEX.parseHex(rest)));
            case 'P' -> done(() -> target.setRegister(number(rest, 0), HEX.parseHex(field(rest, 1))));
            case 'M' -> done(() -> target.write(number(rest, 0), HEX.parseHex(field(rest, 2))));
            case 'Z', 'z' -> trap(number(rest, 0), number(rest, 1), number(rest, 2), command == 'Z');
            case 'c', 'C' -> execution.proceed(Direction.FORWARDS);
            case 's', 'S' -> execution.step(Direction.FORWARDS);
            case 'H', 'T' -> OK;
            default -> answerNamed(command + rest);
        };
    }

    private String answerNamed(String request) throws IOException {
        return switch (field(request, 0)) {
            case "bc" -> execution.proceed(Direction.BACKWARDS);
            case "bs" -> execution.step(Direction.BACKWARDS);
            case "vCont?" -> "vCont;c;C;s;S;r";
            case "vCont" -> resume(request.substring(request.indexOf(';') + 1));
            case "qSupported" -> FEATURES;
            case "QStartNoAckMode" -> done(packets::stopAcknowledging);
            // The program was there before GDB, which therefore detaches when it quits.
            case "qAttached" -> "1";
            case "qRcmd" -> monitor(new String(HEX.parseHex(field(request, 1)), StandardCharsets.UTF_8).strip());
            default -> "";
        };
    }

    /** There is one thread, so the first action is the one that applies. */
    private String resume(String actions) throws IOException {
        Target.require(actions.matches("[cCsSr].*"));
        String rest = actions.substring(1);
        return actions.charAt(0) == 'r'
                ? execution.stepOutOf(number(rest, 0), number(rest, 1))
                : answer(actions.charAt(0), "");
    }

    private String trap(int type, int address, int bytes, boolean set) {
        switch (type) {
            case 0, 1 -> execution.breakpoint(target.codeAddress(address), type == 1, set);
            case 2 -> execution.watchpoint(target.watchpoint(address, bytes, Watchpoint.Kind.WRITE), set);
            case 3 -> execution.watchpoint(target.watchpoint(address, bytes, Watchpoint.Kind.READ), set);
            case 4 -> execution.watchpoint(target.watchpoint(address, bytes, Watchpoint.Kind.ACCESS), set);
            default -> {
                return "";
            }
        }
        return OK;
    }

    private String monitor(String command) throws IOException {
        String text = command.equals("time")
                ? String.format(
                        Locale.ROOT,
                        "%d ticks, %.7f s from power-on%n",
                        engine.tick(),
                        engine.board().seconds((double) engine.tick()))
                : "The only monitor command is: time\n";
        packets.print(text.getBytes(StandardCharsets.UTF_8));
        return OK;
    }

    private static String done(Runnable action) {
        action.run();
        return OK;
    }

    private static int number(String text, int index) {
        return Integer.parseInt(field(text, index), 16);
    }

    private static String field(String text, int index) {
        String[] fields = text.split("[,:;=]", -1);
        Target.require(index < fields.length);
        return fields[index];
    }
}
