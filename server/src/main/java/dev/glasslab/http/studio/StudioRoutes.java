package dev.glasslab.http.studio;

import dev.glasslab.http.Routes;
import dev.glasslab.http.Web;

public final class StudioRoutes {
    private StudioRoutes() {}

    public static void register(Routes routes, Web web) {}
}
