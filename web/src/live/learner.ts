/** The team's workbench that the page is. */
export interface Workplace {
  teamId: string;
  lessonId: string;
  /** Whether the server has every edit, so that the page may be left. */
  isSaved(): boolean;
}

/** Joins a page of a class to what its teacher does live. The slot gets a few small buttons in a row. */
export function startLive(classId: string, slot: HTMLElement, workplace?: Workplace): void {
  slot.classList.add("live-slot");
  void [classId, workplace];
}
