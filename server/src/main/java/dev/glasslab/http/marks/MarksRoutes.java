package dev.glasslab.http.marks;

import dev.glasslab.http.Routes;
import dev.glasslab.http.Web;

public final class MarksRoutes {
    private MarksRoutes() {}

    public static void register(Routes routes, Web web) {}
}
