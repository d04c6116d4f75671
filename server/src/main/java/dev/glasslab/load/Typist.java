package dev.glasslab.load;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.http.TextFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * The one writer of a bench's files. It puts a program in the starter's place and types at the end of the first file, so it
 * knows what the server must hold, and compares at every connection.
 */
final class Typist extends Channel {
    private static final String FILE = "typed0";

    private record Keystroke(int lengthAfter, long nanos) {}

    private final String id = Tokens.id();
    private final List<TextFile> program;
    private final StringBuilder text;
    private final Deque<Keystroke> unseen = new ArrayDeque<>();
    private final List<String> serverFiles = new ArrayList<>();
    private boolean welcomed;
    private long revision = -1;
    private long sequence;
    private int savedLength;
    private int sentLength;

    Typist(Client client, String bench, List<TextFile> program) {
        super(client, bench + "/edits");
        this.program = program;
        text = new StringBuilder(program.get(0).text());
    }

    synchronized void type(String keys) {
        text.append(keys);
        unseen.add(new Keystroke(text.length(), System.nanoTime()));
        pushNext();
    }

    /** Stops timing what has been typed so far, which an onlooker who came later will never see as an edit. */
    synchronized void startTiming() {
        unseen.clear();
    }

    synchronized List<TextFile> files() {
        List<TextFile> files = new ArrayList<>(program);
        files.set(0, new TextFile(program.get(0).name(), text.toString()));
        return files;
    }

    synchronized int savedLength() {
        return savedLength;
    }

    /** Until a server has confirmed all that was typed, on the present connection. */
    synchronized void awaitSaved() throws InterruptedException {
        await("the edits to be saved", () -> welcomed && savedLength == text.length());
    }

    /** Compares with what the server holds now. */
    synchronized void audit() throws InterruptedException {
        close();
        welcomed = false;
        open();
        awaitSaved();
    }

    /** Another page on the same bench, which times each keystroke's way to it. */
    Channel onlooker(Client client, String bench) {
        return new Channel(client, bench + "/edits") {
            @Override
            void connected() {
                send(Map.of("type", "hello", "client", Tokens.id(), "revision", -1));
            }

            @Override
            void heard(String type, JsonNode message) {
                for (JsonNode op : message.path("ops")) {
                    if (op.has("changes")) {
                        seen(op.at("/changes/0").asInt() + inserted(op.at("/changes/1")));
                    }
                }
            }
        };
    }

    @Override
    void connected() {
        welcomed = false;
        send(Map.of("type", "hello", "client", id, "revision", revision));
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored")
    void heard(String type, JsonNode message) {
        switch (type) {
            case "welcome" -> welcome(message);
            case "ack" -> {
                revision = message.get("revision").asLong();
                savedLength = sentLength;
                send(Map.of(
                        "type",
                        "cursor",
                        "file",
                        FILE,
                        "anchor",
                        savedLength,
                        "head",
                        savedLength,
                        "revision",
                        revision));
                pushNext();
            }
            case "unsaved" -> {
                tally.interruption("An edit was not saved.");
                long unsaved = sequence;
                CompletableFuture.delayedExecutor(Client.RETRY_MILLIS, TimeUnit.MILLISECONDS)
                        .execute(() -> pushAgain(unsaved));
            }
            case "edit", "stale" -> tally.mistake("The only writer of a bench was told of another: " + message);
            default -> {}
        }
    }

    private void welcome(JsonNode message) {
        if (message.get("accepted").asLong() >= sequence) {
            savedLength = sentLength;
        }
        String held = "";
        serverFiles.clear();
        for (JsonNode file : message.get("files")) {
            serverFiles.add(file.get("id").asText());
            if (file.get("id").asText().equals(FILE)) {
                held = file.get("text").asText();
            }
        }
        String saved = text.substring(0, savedLength);
        if (!held.equals(saved)) {
            if (saved.startsWith(held)) {
                tally.lost(savedLength - held.length());
            } else {
                tally.mistake("The server holds text that was not typed, from character "
                        + Arrays.mismatch(held.toCharArray(), saved.toCharArray()) + " on.");
            }
            text.replace(0, savedLength, held);
            savedLength = held.length();
        }
        revision = message.get("revision").asLong();
        sentLength = savedLength;
        welcomed = true;
        pushNext();
    }

    private void pushNext() {
        if (welcomed && sentLength == savedLength && savedLength < text.length()) {
            sequence++;
            sentLength = text.length();
            push();
        }
    }

    private synchronized void pushAgain(long unsaved) {
        if (welcomed && sequence == unsaved && sentLength > savedLength) {
            push();
        }
    }

    private void push() {
        List<Map<String, Object>> ops = new ArrayList<>();
        String typed = text.substring(savedLength, sentLength);
        if (savedLength == 0) {
            serverFiles.forEach(file -> ops.add(Map.of("op", "delete", "file", file)));
            for (int index = 0; index < program.size(); index++) {
                TextFile file = program.get(index);
                ops.add(Map.of(
                        "op",
                        "create",
                        "file",
                        "typed" + index,
                        "name",
                        file.name(),
                        "text",
                        index == 0 ? typed : file.text()));
            }
        } else {
            List<Object> insertion = new ArrayList<>(List.of(0));
            insertion.addAll(List.of(typed.split("\n", -1)));
            ops.add(Map.of("op", "change", "file", FILE, "changes", List.of(savedLength, insertion)));
        }
        send(Map.of("type", "push", "sequence", sequence, "base", revision, "ops", ops));
    }

    private synchronized void seen(int length) {
        while (!unseen.isEmpty() && unseen.peek().lengthAfter <= length) {
            tally.editSeen(System.nanoTime() - unseen.remove().nanos);
        }
    }

    private static int inserted(JsonNode insertion) {
        int lineBreaks = insertion.size() - 2;
        return lineBreaks
                + insertion
                        .valueStream()
                        .skip(1)
                        .mapToInt(line -> line.asText().length())
                        .sum();
    }
}
