/** As in "HTTP 403", "status code 403", "The server answered 403" and "403 Forbidden", but not "No order 403". */
const STATUS_IN_TEXT = /(?:^|\b(?:HTTP|status|code|answered)\b\D{0,9})([45]\d\d)\b|\b(40[13]) (?:Unauthori|Forbidden)/i;

/** The HTTP status of a failed request, wherever the common clients put it, also inside an error that wraps theirs. */
export function httpStatusOf(error: unknown): number | undefined {
  const parts = new Set([error]);
  let fromText: number | undefined;
  // A loop over a set also visits what is added on the way, and visits nothing twice.
  for (const part of parts) {
    const { status, statusCode, message = part, response, cause, networkError } = Object(part);
    const found = [status, statusCode].map(Number).find((code) => code >= 400 && code < 600);
    if (found) return found;
    const match = typeof message === 'string' && STATUS_IN_TEXT.exec(message);
    if (match) fromText ??= Number(match[1] ?? match[2]);
    parts.add(response).add(cause).add(networkError);
  }
  return fromText;
}
