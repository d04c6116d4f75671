import { html, part } from "../page/dom";
import { get } from "../page/request";

interface Membership {
  classId: string;
  className: string;
  name: string;
}

function show(memberships: Membership[]): void {
  part("own-classes").hidden = memberships.length === 0;
  part("memberships").replaceChildren(
    ...memberships.map(({ classId, className, name }) =>
      html(
        "li",
        {},
        html("h3", {}, html("a", { href: `/classes/${classId}` }, className)),
        html("p", { class: "quiet" }, "Go on as ", html("bdi", {}, name)),
      ),
    ),
  );
}

// The rest of the page needs no database, so a failure here is passed over.
addEventListener("pageshow", () => get<Membership[]>("/api/memberships").then(show, () => {}));
