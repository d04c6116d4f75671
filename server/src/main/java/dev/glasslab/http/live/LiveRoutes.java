package dev.glasslab.http.live;

import dev.glasslab.http.Routes;
import dev.glasslab.http.Web;

public final class LiveRoutes {
    private LiveRoutes() {}

    public static void register(Routes routes, Web web) {}
}
