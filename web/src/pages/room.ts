import { readSetup } from "../bench/assemble";
import { part } from "../page/dom";
import { friendsName, showLink } from "../rooms/friends";
import type { Sharing } from "../rooms/messages";
import { Room } from "../rooms/room";

const sharing: Sharing = JSON.parse(part("workbench").dataset.extra ?? "");
if (sharing.seat) {
  const { name, role } = sharing.seat.person;
  new Room(readSetup(), sharing, name, role === "helper" ? "?help" : "");
} else {
  friendsName().then((name) => {
    new Room(readSetup(), sharing, name, `?${new URLSearchParams({ name })}`);
    if (location.hash !== "#invite") return;
    history.replaceState(null, "", location.pathname);
    showLink();
  });
}
