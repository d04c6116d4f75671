import { onClick } from "../page/dom";
import { spaced } from "../people/parts";

for (const code of document.querySelectorAll<HTMLElement>(".slips code"))
  code.textContent = spaced(code.textContent ?? "");
onClick("print", () => print());
