import { part } from "../page/dom";
import { onSubmit } from "../page/form";
import { post } from "../page/request";
import { offerTimeZones } from "../people/parts";

offerTimeZones(part("time-zone"), Intl.DateTimeFormat().resolvedOptions().timeZone || "UTC");
onSubmit(part("class-form"), async (values) => {
  const { id } = await post<{ id: string }>("/api/classes", values);
  location.assign(`/classes/${id}/invite`);
});
