import type { Format, FormatFindings, ReadContext, TextInput } from '../format';
import { isCx, readCx } from './cx';
import { cyjsElements, readCyjs } from './cyjs';
import { readNodeLink } from './node-link';
import { parseJson } from './parse';
import { JsonObject } from './values';

/** Comments, a Markdown fence and single quotes count, so that they are refused as JSON. */
const PREAMBLE = /^(?:\s*(?:(?:\/\/|```).*|\/\*[^]*?\*\/))+/;
const OPENING = /^\s*(\{\s*(("[^"]*"|'[^']*')\s*:|\}|\/[/*])|\[\s*([[{"\]]|-?\d+\s*,))/;

/** One format, since what tells the kinds apart may come anywhere in the file. */
export const json: Format = {
  name: 'json',
  aliases: ['cyjs', 'cx', 'cx2', 'node-link'],
  recognises: ({ text }) => OPENING.test(text.replace(PREAMBLE, '')),
  read,
};

async function read({ chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  const root = await parseJson(chunks, context.notices);
  if (Array.isArray(root) && root.every((item) => item instanceof JsonObject) && isCx(root)) {
    return readCx(root, context);
  }
  const elements = cyjsElements(root);
  return elements ? readCyjs(elements, context) : readNodeLink(root, context);
}
