// The problem as a mixed-integer program, in CPLEX's LP format.
import type { Network } from '../network/network';
import { checkProblem, requireK } from '../problem';
import type { Writer } from './types';

/** Some readers cut a long line in two, and would take the rest of a comment for the model. */
const COMMENT_WIDTH = 200;

export const LP_WRITER: Writer = {
  name: 'LP',
  extension: '.lp',
  takes: ['k'],
  write(network, settings) {
    const k = requireK(settings.k);
    checkProblem(network, k);
    return lpLines(network, k);
  },
};

function* lpLines(network: Network, k: number): Generator<string> {
  const { ids, labels, nodeWeights } = network;
  yield `\\ The densest ${k} of ${ids.length} nodes, written by Densek.`;
  yield '\\ xI is 1 if node I is chosen, and yI_J if both ends of an edge are.';
  for (const [node, id] of ids.entries()) {
    const names = labels[node] === id ? [id] : [id, labels[node]];
    yield* comment(`${nodeVariable(node)} ${names.map(quote).join(' ')}`);
  }

  yield 'Maximize';
  yield ' value:';
  for (const [node, weight] of nodeWeights.entries()) yield term(weight, nodeVariable(node));
  for (const { weight, y } of edgesOf(network)) yield term(weight, y);

  yield 'Subject To';
  yield ' size:';
  for (const node of ids.keys()) yield `  + ${nodeVariable(node)}`;
  yield `  = ${k}`;
  // The objective pushes y up if the weight is positive, and down if not, so one side is enough.
  for (const { weight, y, ends } of edgesOf(network)) {
    if (weight < 0) yield ` ${y}_both: ${ends.join(' + ')} - ${y} <= 1`;
    else for (const end of ends) yield ` ${y}_${end}: ${y} - ${end} <= 0`;
  }

  yield 'Binary';
  for (const node of ids.keys()) yield ` ${nodeVariable(node)}`;
  yield 'End';
}

function nodeVariable(node: number): string {
  return `x${node + 1}`;
}

interface LpEdge {
  weight: number;
  y: string;
  ends: string[];
}

function* edgesOf({ sources, targets, weights }: Network): Generator<LpEdge> {
  for (const [edge, weight] of weights.entries()) {
    if (weight === 0) continue;
    const [source, target] = [sources[edge], targets[edge]];
    yield { weight, y: `y${source + 1}_${target + 1}`, ends: [source, target].map(nodeVariable) };
  }
}

function term(coefficient: number, variable: string): string {
  return `  ${coefficient < 0 ? '-' : '+'} ${Math.abs(coefficient)} ${variable}`;
}

/** A JSON string in plain ASCII. The asterisk is escaped too: it opens and closes block comments. */
function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]|\*/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function* comment(text: string): Generator<string> {
  for (let start = 0; start < text.length; start += COMMENT_WIDTH) {
    yield `\\${start === 0 ? ' ' : '+'}${text.slice(start, start + COMMENT_WIDTH)}`;
  }
}
