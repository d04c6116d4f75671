package dev.glasslab.http.rooms;

import dev.glasslab.http.Routes;
import dev.glasslab.http.Web;

public final class RoomRoutes {
    private RoomRoutes() {}

    public static void register(Routes routes, Web web) {}
}
