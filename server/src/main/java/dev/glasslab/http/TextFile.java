package dev.glasslab.http;

import dev.glasslab.input.Text;
import dev.glasslab.toolchain.SourceFile;
import java.util.List;

/** A file as the editor holds it. */
public record TextFile(String name, String text) {
    public static List<TextFile> decode(List<SourceFile> files) {
        return files.stream()
                .map(file -> new TextFile(file.name(), Text.decode(file.name(), file.bytes())))
                .toList();
    }
}
