package dev.glasslab.http.people;

import dev.glasslab.http.Routes;
import dev.glasslab.http.Web;

public final class PeopleRoutes {
    private PeopleRoutes() {}

    public static void register(Routes routes, Web web) {}
}
