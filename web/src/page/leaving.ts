let leaving = false;

/** Goes to another page once a request has ended this one's access, which also closes its sockets. */
export async function leaveAfter(request: Promise<unknown>, address: string): Promise<void> {
  leaving = true;
  try {
    await request;
  } catch (error) {
    leaving = false;
    throw error;
  }
  location.replace(address);
}

/** For a socket that is refused. A reload would take the place of a departure that is under way. */
export function reloadUnlessLeaving(): void {
  if (!leaving) location.reload();
}
