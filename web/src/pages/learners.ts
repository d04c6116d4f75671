import { onClick } from "../page/dom";
import { type TeacherView, watchPeople } from "../people/feed";
import { Register } from "../people/register";
import { askRoster } from "../people/roster";
import { showSeating, startSeating } from "../people/seating";

const register = new Register();
startSeating();
onClick("import", askRoster);
watchPeople<TeacherView>((view) => {
  register.show(view);
  showSeating(view);
});
