package dev.glasslab.http.people;

import dev.glasslab.http.Routes;
import dev.glasslab.http.Web;

public final class PeopleRoutes {
    private PeopleRoutes() {}

    public static void register(Routes routes, Web web) {
        CodeGate codes = new CodeGate(web.classroom().people());
        new AccountRoutes(web).register(routes);
        new JoinRoutes(web, codes).register(routes);
        new ClassRoutes(web, codes).register(routes);
        new LearnerRoutes(web).register(routes);
        RosterRoutes.register(routes, web.classroom().people().rosters());
    }
}
