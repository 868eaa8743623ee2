import { InputError } from '../errors';
import type { Format, FormatFindings, ReadContext, TextHead, TextInput } from './format';
import { declareNumberedNodes, refuseWeightOption } from './numbered-nodes';
import { forEachLine } from './text/lines';
import { describeBadWeight, isWholeNumber, parseDecimal } from './text/numbers';

const PROBLEM_LINE = /^p\s+[a-z]+\s+(\d+)\s+(\d+)(?:\s|$)/i;
const BLANK_OR_COMMENT = /^(?:[c%#]|$)/i;

export const dimacs: Format = { name: 'dimacs', aliases: ['clq', 'col'], recognises, read };

function recognises({ lines, hasAllLines }: TextHead): boolean {
  const first = lines.map((line) => line.trim()).find((line) => !BLANK_OR_COMMENT.test(line));
  if (first !== undefined) return PROBLEM_LINE.test(first) && !/^p\s+w?cnf/i.test(first);
  return !hasAllLines && lines.every((line) => /^(c(\s|$)|$)/.test(line));
}

async function read({ chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  const reader = new DimacsReader(context);
  await forEachLine(chunks, (line, number) => reader.readLine(line.trim(), number));
  return reader.finish();
}

class DimacsReader {
  private declaredEdges: number | undefined;
  private listedEdges = 0;
  /** Decided by the first edge: the format has no default weight. */
  private hasWeights: boolean | undefined;

  constructor(private readonly context: ReadContext) {}

  readLine(line: string, number: number): void {
    if (BLANK_OR_COMMENT.test(line)) return;
    if (this.declaredEdges === undefined) return this.readProblem(line, number);
    const [letter, ...fields] = line.split(/\s+/);
    const kind = letter.toLowerCase();
    if (kind === 'e' || kind === 'a') this.readEdge(fields, number);
    else if (kind === 'n') this.readNodeWeight(fields, number);
    else if (kind === 'p') throw new InputError(`Line ${number} starts a second DIMACS graph.`);
    else if (['d', 'v', 'x'].includes(kind)) {
      const message = 'Lines of geometry and parameters were skipped.';
      this.context.notices.add('skipped-lines', message, () => `line ${number}: ${line}`);
    } else this.context.builder.skipBrokenRecord(number, `"${letter}" starts no DIMACS record`);
  }

  finish(): FormatFindings {
    const { declaredEdges, listedEdges, hasWeights = false } = this;
    const { notices } = this.context;
    if (declaredEdges === undefined) throw new InputError('The DIMACS "p" line is missing.');
    refuseWeightOption('DIMACS', this.context);
    if (listedEdges !== declaredEdges) {
      const message = `The "p" line declares ${declaredEdges} edges, but the file lists ${listedEdges}.`;
      notices.add('count-mismatch', message);
    }
    return { hasWeights };
  }

  private readProblem(line: string, number: number): void {
    const problem = PROBLEM_LINE.exec(line);
    if (!problem) {
      throw new InputError(`Line ${number} should be the DIMACS line "p edge NODES EDGES".`);
    }
    if (/^p\s+min\s/i.test(line)) {
      throw new InputError(
        `Line ${number} starts a DIMACS flow problem, whose arcs have bounds and costs but no weight: export an edge list.`,
      );
    }
    declareNumberedNodes(Number(problem[1]), this.context);
    this.declaredEdges = Number(problem[2]);
  }

  private readEdge([source = '', target = '', text = '']: string[], number: number): void {
    const { builder, notices } = this.context;
    this.listedEdges++;
    if (!isWholeNumber(source) || !isWholeNumber(target)) {
      return builder.skipBrokenRecord(number, 'an edge needs two node numbers');
    }
    this.hasWeights ??= text !== '';
    if (!this.hasWeights && text !== '') {
      const message = 'Weights were ignored because the first edge has none.';
      notices.add('unused-columns', message, () => `line ${number}: ${text}`);
    }
    const weight = this.hasWeights && builder.needsWeights ? parseDecimal(text) : 1;
    if (Number.isNaN(weight)) builder.skipBrokenRecord(number, describeBadWeight(text));
    else builder.addEdgeOfDeclaredNodes(nodeId(source), nodeId(target), weight);
  }

  private readNodeWeight([node = '', text = '']: string[], number: number): void {
    const { builder } = this.context;
    const weight = parseDecimal(text);
    if (!builder.nodes.has(nodeId(node)) || Number.isNaN(weight)) {
      return builder.skipBrokenRecord(number, 'a node line needs a declared node and a number');
    }
    builder.nodes.setAttribute(builder.nodes.intern(nodeId(node)), 'weight', weight);
  }
}

/** Here, unlike in a table, 01 and 1 are the same node. */
function nodeId(digits: string): string {
  return digits.replace(/^0+(?=\d)/, '');
}
