// Requests to the server's API. A refusal becomes an error whose message can be shown as it is.

export class ApiError extends Error {
  /** The status is 0 where no answer came. */
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const get = <T>(path: string) => request<T>("GET", path);
export const post = <T>(path: string, body: object = {}) => request<T>("POST", path, body);
export const put = <T>(path: string, body: object) => request<T>("PUT", path, body);
export const remove = <T>(path: string) => request<T>("DELETE", path);

/** A file goes as it is, and any other body as JSON. */
async function request<T>(method: string, path: string, body?: object): Promise<T> {
  const isFile = body instanceof Blob;
  const response = await fetch(path, {
    method,
    headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
    body: isFile ? body : JSON.stringify(body),
  }).catch(() => {
    throw new ApiError(0, "The server cannot be reached. Try again in a moment.");
  });
  if (response.ok) return response.status === 204 ? (undefined as T) : response.json();
  const answer = await response.json().catch(() => ({}));
  throw new ApiError(response.status, answer.message ?? `The server answered with status ${response.status}.`);
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
