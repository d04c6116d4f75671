package dev.glasslab.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A YAML map with known keys. An unknown key is an error, since a misspelt one must not be silently ignored. */
public final class YamlFields {
    private final YamlValue map;
    private final String role;
    private final Map<String, YamlValue> values = new HashMap<>();

    YamlFields(YamlValue map, String role, List<String> keys, Mistakes mistakes) {
        this.map = map;
        this.role = role;
        for (YamlValue.Entry entry : map.entries()) {
            String key = entry.key().name();
            if (!keys.contains(key)) {
                mistakes.add(entry.key()
                        .fault("Unknown key " + Words.quoted(key) + " in " + role + ". "
                                + Words.suggestion(key, keys)));
                // Taken for the key that was probably meant, so that that one is not missed as well.
                Words.nearest(key, keys).ifPresent(meant -> values.putIfAbsent(meant, entry.value()));
            } else {
                values.put(key, entry.value());
            }
        }
    }

    public YamlValue required(String key) {
        return optional(key).orElseThrow(() -> map.fault("The key \"" + key + "\" is missing from " + role + "."));
    }

    public Optional<YamlValue> optional(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** The items of a list that may be left out. */
    public List<YamlValue> list(String key) {
        return optional(key).map(YamlValue::list).orElse(List.of());
    }
}
