import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

/** A request that is turned away, with its HTTP status. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/**
 * Host stops a site that points its own name at loopback, and Origin any other page. The port in
 * Host is free, since an SSH tunnel may change it.
 */
export function checkAddress({ headers: { host = '', origin } }: IncomingMessage): void {
  if (!LOOPBACK_HOST.test(host)) {
    throw new Refusal(403, 'Densek answers only at 127.0.0.1 or localhost.');
  }
  if (origin !== undefined && origin !== `http://${host}`) {
    throw new Refusal(403, 'Densek answers only its own page.');
  }
}

export function checkToken(request: IncomingMessage, token: string): void {
  const given = Buffer.from(request.headers.authorization ?? '');
  const expected = Buffer.from(`Bearer ${token}`);
  if (given.length === expected.length && timingSafeEqual(given, expected)) return;
  throw new Refusal(
    401,
    'This address is incomplete or out of date. Open the one that "densek serve" printed last.',
  );
}

/** The body as it arrives. One that is announced as too large is refused before any is read. */
export function limitedBody(
  request: IncomingMessage,
  maxBytes: number,
  message: string,
): AsyncIterable<Uint8Array> {
  if (Number(request.headers['content-length']) > maxBytes) throw new Refusal(413, message);
  return (async function* () {
    let bytes = 0;
    const chunks: AsyncIterable<Uint8Array> = request.iterator({ destroyOnReturn: false });
    for await (const chunk of chunks) {
      bytes += chunk.length;
      if (bytes > maxBytes) throw new Refusal(413, message);
      yield chunk;
    }
  })();
}
