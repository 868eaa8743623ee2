import { escapeUTF8 } from 'entities/escape';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** XML 1.0 cannot hold these, not even as references. */
export const FORBIDDEN_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** For text and attributes alike. A parser would change tabs and line ends that stood bare. */
export function escapeXml(value: string | number): string {
  return escapeUTF8(String(value)).replace(/[\t\n\r]/g, (char) => `&#${char.charCodeAt(0)};`);
}
