import { post } from "../page/request";
import { toast, toastError } from "../page/toast";
import type { Channel } from "./channel";

interface Taken {
  name: string;
  teamId: string;
  lessonId: string | null;
}

/** Takes a learner's hand, or the next one, out of the queue, and goes to their bench. */
export async function takeHand(channel: Channel, learnerId: string): Promise<void> {
  try {
    const { name, teamId, lessonId } = await post<Taken>(`${channel.api}/hands/${learnerId}/take`);
    if (lessonId) location.assign(`${channel.benchPage(teamId, lessonId)}?help`);
    else toast(`${name} is told that you are coming. They have opened no lesson yet.`);
  } catch (error) {
    toastError(error);
  }
}
