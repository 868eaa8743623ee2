import type { Format, FormatFindings, ReadContext, TextInput } from '../format';
import { malformedLine } from '../malformed-line';
import {
  addWeighedEdge,
  declareNumberedNodes,
  nodeNumber,
  refuseWeightOption,
} from '../numbered-nodes';
import { forEachLine } from '../text/lines';
import { parseDecimal } from '../text/numbers';
import { COMMENT, fieldsOf, type Header, parseHeader } from './lines';
import { Mirrors } from './mirrors';
import { isMetis } from './recognise';

const NAME = 'METIS';

export const metis: Format = {
  name: 'metis',
  aliases: ['chaco'],
  extensions: ['metis'],
  recognises: isMetis,
  read,
};

async function read({ chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  refuseWeightOption(NAME, context);
  const mirrors = new Mirrors();
  let header: Header | undefined;
  let [node, listed, lastLine] = [0, 0, 1];
  await forEachLine(chunks, (line, number) => {
    lastLine = number;
    if (COMMENT.test(line)) return;
    const fields = fieldsOf(line);
    if (header && node < header.nodes)
      listed += readNode(++node, fields, header, number, mirrors, context);
    else if (fields.length === 0) return;
    else if (header) throw malformedLine(NAME, number, `only ${header.nodes} nodes are declared`);
    else {
      header = parseHeader(line);
      if (!header)
        throw malformedLine(NAME, number, 'the header should be "NODES EDGES [FMT [NCON]]"');
      declareNumberedNodes(header.nodes, context);
    }
  });
  if (!header) throw malformedLine(NAME, lastLine, 'the header is missing');
  if (listed !== 2 * header.edges) {
    // With all edges there, the lines that are missing were blank ones that an editor trimmed.
    if (node < header.nodes) {
      throw malformedLine(NAME, lastLine, `the file ends after ${node} of ${header.nodes} nodes`);
    }
    const message = `The header declares ${header.edges} edges, but the file lists ${listed / 2}.`;
    context.notices.add('count-mismatch', message);
  }
  if (mirrors.unmatched > 0) {
    const message =
      'Some edges are not listed alike at both their ends, as METIS requires, so lines may be missing or out of place.';
    context.notices.add('one-sided-edges', message);
  }
  return { hasWeights: header.stride === 2 };
}

/** Returns the count of neighbours on the line. */
function readNode(
  node: number,
  fields: string[],
  { nodes, attributes, stride }: Header,
  line: number,
  mirrors: Mirrors,
  context: ReadContext,
): number {
  const { builder } = context;
  attributes.slice(0, fields.length).forEach((name, i) => {
    const value = parseDecimal(fields[i]);
    if (!Number.isNaN(value)) builder.nodes.setAttribute(node - 1, name, value);
  });
  mirrors.startNode(node);
  let count = 0;
  for (let i = attributes.length; i < fields.length; i += stride, count++) {
    const other = nodeNumber(fields[i], nodes);
    if (Number.isNaN(other))
      throw malformedLine(NAME, line, `a neighbour must be a number from 1 to ${nodes}`);
    const weight = stride === 2 ? (fields[i + 1] ?? '') : '1';
    if (!mirrors.confirms(other, weight)) addWeighedEdge([node, other], weight, line, context);
  }
  return count;
}
