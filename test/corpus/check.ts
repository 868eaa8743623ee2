// Compares what a file gives, with no options, with its row in a table of expected results.
import { readFileSync } from 'node:fs';
import { loadNetwork } from '../../src-main/files/load-network';
import type { ReadResult } from '../../src-shared/formats/types';
import { totalWeight } from '../../src-shared/network/statistics';

export type Expectation = Record<string, string | undefined> & { file: string };

/** The tables round their totals to nine digits. */
const RELATIVE_TOLERANCE = 1e-8;

export function readExpectations(path: string): Expectation[] {
  const lines = readFileSync(path, 'utf8').split(/\r?\n/).filter(Boolean);
  const [header, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map(
    (cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])) as Expectation,
  );
}

export async function findMismatches(path: string, expected: Expectation): Promise<string[]> {
  try {
    const result = await loadNetwork(path, {});
    return [
      ...compareFigures(result, expected),
      ...compareLabels(result, expected.labels),
      ...compareNotices(result, expected.note),
    ];
  } catch (error) {
    return [String(error)];
  }
}

function compareFigures({ network }: ReadResult, expected: Expectation): string[] {
  const figures = {
    nodes: network.ids.length,
    edges: network.weights.length,
    total_weight: totalWeight(network),
  };
  return Object.entries(figures).flatMap(([name, found]) => {
    if (!expected[name]) return [];
    const listed = Number(expected[name]);
    const isClose = Math.abs(found - listed) <= RELATIVE_TOLERANCE * Math.abs(listed);
    return isClose ? [] : [`${name} is ${found}, not ${expected[name]}`];
  });
}

/** A table may list only some of the labels. */
function compareLabels({ network }: ReadResult, labels: string | undefined): string[] {
  const missing = labels ? labels.split('|').filter((name) => !network.labels.includes(name)) : [];
  return missing.map((label) => `no node is labelled "${label}"`);
}

/** A note may ask for a warning, for a line to be reported, or for a date's serial to be hidden. */
function compareNotices({ network, notices }: ReadResult, note = ''): string[] {
  const said = notices.flatMap(({ message, examples }) => [message, ...examples]).join('\n');
  const line = /\b(line \d+) must be reported/.exec(note)?.[1];
  const names = /\bwarn about ([^;]+)/.exec(note)?.[1].split(' and ') ?? [];
  const mismatches = [...(line ? [line] : []), ...names]
    .filter((text) => !said.includes(text))
    .map((text) => `no notice names ${text}`);
  if (/\bwarn\b/.test(note) && notices.length === 0) mismatches.push('there is no warning');
  const serial = /do not show the serial (\d+)/.exec(note)?.[1];
  if (serial && network.labels.includes(serial)) mismatches.push(`a node is labelled ${serial}`);
  return mismatches;
}
