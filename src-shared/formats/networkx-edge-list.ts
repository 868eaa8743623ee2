import { AttributedEdges } from './edge-attributes';
import type { Format, FormatFindings, ReadContext, TextHead, TextInput } from './format';
import { forEachLine } from './text/lines';

const RECORD = /^([^\s,;{]+)[\s,;]([^\s,;{]+)[\s,;]\{(|'.*)\}$/;
const ENTRY = /'(\w+)': (?:np\.\w+\()?'?([^,')]*)/g;

/** What networkx's `write_edgelist` writes by default: `a b {'weight': 2}`. */
export const networkxEdgeList: Format = { name: 'networkx-edge-list', recognises, read };

function recognises({ lines }: TextHead): boolean {
  return RECORD.test(lines.find((line) => !isBlankOrComment(line))?.trim() ?? '');
}

function isBlankOrComment(line: string): boolean {
  return line.trim() === '' || line.startsWith('#');
}

async function read({ chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  const edges = new AttributedEdges(context);
  await forEachLine(chunks, (line, number) => {
    const record = RECORD.exec(line.trim());
    if (record) {
      const entries = [...record[3].matchAll(ENTRY)];
      edges.add(record[1], record[2], new Map(entries.map(([, key, text]) => [key, text])), number);
    } else if (!isBlankOrComment(line)) {
      context.builder.skipBrokenRecord(number, 'it is not two names and a dictionary');
    }
  });
  return edges.finish(false);
}
