import type { NoticeLog } from '../../network/notices';

const DECLARATION = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/;
/** A declaration that reads as ASCII is not in UTF-16, and UTF-8 is what is tried anyway. */
const NEEDS_NO_DECODER = /^(utf|ucs|unicode|(us-)?ascii)/i;

/** The encoding that an XML declaration names, unless the bytes are plainly UTF-8. */
export function declaredEncoding(head: Uint8Array, notices: NoticeLog): string | undefined {
  const declared = DECLARATION.exec(String.fromCharCode(...head.subarray(0, 256)))?.[1];
  if (declared === undefined || NEEDS_NO_DECODER.test(declared)) return undefined;
  const asUtf8 = new TextDecoder().decode(head, { stream: true });
  if (asUtf8.includes('\uFFFD') || !/\P{ASCII}/u.test(asUtf8)) return declared;
  const message = `The file declares ${declared} but looks like UTF-8, and was read as that (see --encoding).`;
  notices.add('assumed-encoding', message);
  return undefined;
}
