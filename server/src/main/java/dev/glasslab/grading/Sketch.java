package dev.glasslab.grading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A check that the solution looks set to pass. Its keys are those of lesson.yaml, after the name and the title. */
record Sketch(String name, String title, String measured, boolean recommended, Map<String, Object> keys) {
    /** Keys and values in turn, kept in order. */
    static Map<String, Object> map(Object... pairs) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            map.put(pairs[i].toString(), pairs[i + 1]);
        }
        return map;
    }

    Sketch with(Map<String, Object> more) {
        Map<String, Object> all = new LinkedHashMap<>(keys);
        all.putAll(more);
        return new Sketch(name, title, measured, recommended, all);
    }

    Proposals.Proposal needing(List<String> needs) {
        Map<String, Object> check = map("name", name, "title", title);
        check.putAll(keys);
        if (!needs.isEmpty()) {
            check.put("needs", needs);
        }
        return new Proposals.Proposal(name, title, measured, recommended, check);
    }
}
