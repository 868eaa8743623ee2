import type { Format, FormatFindings, ReadContext, TextInput } from '../format';
import { malformedLine } from '../malformed-line';
import { addWeighedEdge, refuseWeightOption } from '../numbered-nodes';
import { reportExtraNumbers } from '../skipped-line';
import { forEachLine, MAX_LINE_LENGTH } from '../text/lines';
import { type DlHeader, fieldsOf, NAME, parseHeader } from './header';
import { readMatrices } from './matrix';
import { isMissingValue, MISSING_VALUE } from './missing-value';
import { DlNodes } from './nodes';

const OPENING =
  /^\s*dl[\s,:]+(n[rcm]?\s*=|n[rcm]?[\s,]+\d+[\s,]+(format|data|labels|n[rcm]|row|col)|format\b)/i;
/** The header's phrases come in any order. */
const WHOLE_HEADER = /^\s*dl[\s,:]+(title|diagonal|labels|row|col)[^]*\bdata\s*:/i;
const DATA = /(?:^|[\s,])data\s*:|^\s*data\s*$/i;

interface DataReader {
  readLine: (fields: string[], line: number) => void;
  finish: (line: number) => FormatFindings;
}

export const dl: Format = {
  name: 'dl',
  aliases: ['ucinet'],
  recognises: ({ text }) => OPENING.test(text) || WHOLE_HEADER.test(text),
  read,
};

async function read({ chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  refuseWeightOption(NAME, context);
  let headerText = '';
  let lastLine = 1;
  let reader: DataReader | undefined;
  await forEachLine(chunks, (line, number) => {
    lastLine = number;
    if (reader) return reader.readLine(fieldsOf(line), number);
    const data = DATA.exec(line);
    headerText += `${line.slice(0, data?.index)}\n`;
    if (headerText.length > MAX_LINE_LENGTH)
      throw malformedLine(NAME, number, 'the header is too long');
    if (!data) return;
    const header = parseHeader(headerText, number);
    const nodes = new DlNodes(header, context);
    if (header.matrices > 1) {
      const message = `The ${header.matrices} matrices were merged into one network (see --duplicates).`;
      context.notices.add('merged-networks', message);
    }
    if (header.isTwoMode && header.layout === 'fullmatrix' && header.rows === header.columns) {
      const message =
        'The header has NR and NC, so rows and columns were read as different nodes; if they are the same, write N.';
      context.notices.add('guessed-endpoints', message);
    }
    reader = (header.layout.includes('list') ? listReader : matrixReader)(header, nodes, context);
    reader.readLine(fieldsOf(line.slice(data.index + data[0].length)), number);
  });
  if (!reader) throw malformedLine(NAME, lastLine, 'the file ends before "data:"');
  return reader.finish(lastLine);
}

/** A line that ends one matrix, or the DOS mark that ends the file. */
function isSeparator(fields: string[]): boolean {
  return fields.length === 0 || (fields.length === 1 && ['!', '|', '\u001a'].includes(fields[0]));
}

function matrixReader(header: DlHeader, nodes: DlNodes, context: ReadContext): DataReader {
  const matrices = readMatrices(header, nodes, context);
  let state = matrices.next();
  return {
    readLine(fields, line) {
      if (isSeparator(fields)) return;
      for (const text of fields) {
        if (state.done)
          throw malformedLine(NAME, line, 'there are more entries than the header declares');
        state = matrices.next([text, line]);
      }
    },
    finish(line) {
      if (!state.done)
        throw malformedLine(NAME, line, 'the file ends before the matrix is complete');
      return { hasWeights: state.value };
    },
  };
}

function listReader({ layout, rows }: DlHeader, nodes: DlNodes, context: ReadContext): DataReader {
  let hasWeights = false;
  let listsRead = 0;
  const add = (source: number, text: string | undefined, weight: string, line: number): void => {
    const target = nodes.find('col', text, line);
    if (Number.isNaN(source + target))
      context.builder.skipBrokenRecord(line, 'an edge needs two declared nodes');
    else if (isMissingValue(weight)) context.builder.skipBrokenRecord(line, MISSING_VALUE);
    else addWeighedEdge([source, target], weight, line, context);
  };
  return {
    readLine(fields, line) {
      if (isSeparator(fields)) return;
      const [first, ...rest] = fields;
      // In nodelist1b, each node has a line in turn, which starts with its count of neighbours.
      if (layout === 'nodelist1b' && Number(first) !== rest.length) {
        throw malformedLine(NAME, line, 'the first number is not the count of neighbours');
      }
      const source =
        layout === 'nodelist1b' ? (listsRead++ % rows) + 1 : nodes.find('row', first, line);
      if (layout.startsWith('node')) for (const text of rest) add(source, text, '1', line);
      else if (rest.length > 0 || Number.isNaN(source)) {
        if (rest.length > 2) reportExtraNumbers(context, line, fields);
        hasWeights ||= rest.length > 1;
        add(source, rest[0], rest[1] ?? '1', line);
      }
    },
    finish: () => ({ hasWeights }),
  };
}
