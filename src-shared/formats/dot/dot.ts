import { checkLimit } from '../../network/limits';
import { guessedValue } from '../declare-node';
import { AttributedEdges } from '../edge-attributes';
import type { Format, FormatFindings, ReadContext, TextInput } from '../format';
import { forEachLine } from '../text/lines';
import { DotGraph } from './statements';
import { DotTokens } from './tokens';

const MAX_CHARACTERS = 256_000_000;
const COMMENT = /"[^"\n]*"|\/\*[^]*?(?:\*\/|$(?![^]))|\/\/.*|^[ \t]*#.*/gm;
const OPENING =
  /^\s*(strict\s+)?(di)?graph(\s*"(?:[^"\\]|\\.)*"|\s+[^\s{]+)?\s*\{(?!'|\}\s*[^\s;])/i;

export const dot: Format = {
  name: 'dot',
  aliases: ['gv', 'graphviz'],
  recognises: ({ text }) =>
    OPENING.test(text.replace(COMMENT, (found) => (found.startsWith('"') ? found : ' '))),
  read,
};

async function read({ chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  const { decodeHTMLStrict } = await import('entities/decode');
  const { nodes } = context.builder;
  let source = '';
  await forEachLine(chunks, (line, number) => {
    source += number > 1 ? `\n${line}` : line;
    checkLimit(source.length, MAX_CHARACTERS, 'characters of DOT');
  });
  const graph = new DotGraph(new DotTokens(source), withoutTags);
  for (const [id, attributes] of graph.nodes) {
    const node = nodes.intern(id);
    for (const [name, text] of attributes) {
      if (name === 'label') nodes.setLabel(node, decodeHTMLStrict(expandEscapes(text, id)) || id);
      else if (text !== '') nodes.setAttribute(node, name, guessedValue(text));
    }
  }
  const edges = new AttributedEdges(context);
  for (const { source, target, attributes, line } of graph.edges) {
    // An empty value is how Graphviz writes one that is not set.
    edges.add(source, target, new Map([...attributes].filter(([, text]) => text !== '')), line);
  }
  return edges.finish(false);
}

function withoutTags(html: string): string {
  const spaced = html.replace(/<(br|\/td)\b[^<>]*>/gi, ' ');
  return spaced.replace(/<[^<>]*>/g, '').replace(/\s+/g, ' ');
}

/** `\N` is the node's name, and `\n`, `\l` and `\r` end a line. */
function expandEscapes(label: string, id: string): string {
  const meanings: Record<string, string> = { N: id, n: ' ', l: ' ', r: ' ', '\\': '\\' };
  return label.replace(/\\([Nnlr\\])/g, (_, letter: string) => meanings[letter]).trim();
}
