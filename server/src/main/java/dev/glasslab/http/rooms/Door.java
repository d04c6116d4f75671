package dev.glasslab.http.rooms;

import dev.glasslab.classroom.rooms.Person;
import dev.glasslab.classroom.rooms.Room;
import dev.glasslab.http.Caller;
import dev.glasslab.http.Line;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the routes of one kind of shared bench find their room, and know who is there. */
interface Door {
    /** The query parameters of a request or a WebSocket. */
    interface Query {
        @Nullable
        String get(String name);

        static Query of(Line line) {
            Map<String, List<String>> parameters =
                    line.session().getUpgradeRequest().getParameterMap();
            return name -> parameters.getOrDefault(name, List.of()).stream()
                    .findFirst()
                    .orElse(null);
        }
    }

    Room room(Caller caller);

    /** Opens no room. */
    String documentId(Caller caller);

    Person person(Caller caller, Query query);

    /** Refuses someone who may not run a program, or has compiled too often. */
    Visit toCompile(Context ctx);
}
