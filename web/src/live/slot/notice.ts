import { part } from "../../page/dom";
import { dismissToast, toast } from "../../page/toast";

/** A toast that is true only for a while. The result takes it back, unless another has replaced it. */
export function notice(message: string): () => void {
  toast(message);
  const shown = part("toast").firstChild;
  return () => shown?.isConnected && dismissToast();
}
