import { AttributedEdges } from './edge-attributes';
import type { Format, FormatFindings, ReadContext, TextHead, TextInput } from './format';
import { forEachLine } from './text/lines';

/** The two names, the delimiter, and the dictionary. */
const RECORD = /^([^{]+)([\s,;|])\{(|'.*)\}$/;
const ENTRY = /'(\w+)': (?:np\.\w+\()?'?([^,')]*)/g;

/** What networkx's `write_edgelist` writes by default: `a b {'weight': 2}`. */
export const networkxEdgeList: Format = { name: 'networkx-edge-list', recognises, read };

function recognises({ lines }: TextHead): boolean {
  const record = RECORD.exec(lines.find((line) => !isBlankOrComment(line))?.trim() ?? '');
  return record?.[1].split(record[2]).length === 2;
}

function isBlankOrComment(line: string): boolean {
  return line.trim() === '' || line.startsWith('#');
}

async function read({ chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  const edges = new AttributedEdges(context);
  await forEachLine(chunks, (line, number) => {
    const record = RECORD.exec(line.trim());
    const ends = record?.[1].split(record[2]).map((name) => name.trim());
    if (record && ends?.length === 2) {
      const entries = [...record[3].matchAll(ENTRY)];
      edges.add(ends[0], ends[1], new Map(entries.map(([, key, text]) => [key, text])), number);
    } else if (!isBlankOrComment(line)) {
      context.builder.skipBrokenRecord(number, 'it is not two names and a dictionary');
    }
  });
  return edges.finish(false);
}
