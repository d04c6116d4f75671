export interface DebugMessage {
  type: "debug";
}
