import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printTableHeader, printTableRow } from './markdown';
import { type FileShape, type GeneratedFile, HIGH_CONFIDENCE, writeEdges } from './reading-files';
import { hasNetworkx, readWithDensek, readWithNetworkx } from './reading-measure';
import { type ReadingCost, secondsToCancel } from './reading-measure';

export interface ReadingOptions {
  /** Divides the number of edges in the files shaped like STRING's. */
  shrink: number;
}

const HUMAN_STRING: FileShape = {
  nodes: 19_500,
  edges: 6_850_000,
  header: 'protein1 protein2 combined_score',
  listsBothDirections: true,
  nameOf: (node) => `9606.ENSP${String(233 + 25 * node).padStart(11, '0')}`,
  hasScores: true,
};

const PLAIN = { nodes: 100_000, edges: 1_000_000 };
const PLAIN_LISTS: Record<string, FileShape> = {
  'Numbered pairs': { ...PLAIN, nameOf: String, hasScores: false },
  'Names and weights': { ...PLAIN, nameOf: (node) => `gene${node}`, hasScores: true },
};

export async function benchmarkReading({ shrink }: ReadingOptions): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'densek-bench-'));
  try {
    printTableHeader(['File', 'Lines', 'Edges', 'Wall (s)', 'CPU (s)', 'Memory (MB)']);
    const findings = [...(await readString(folder, shrink)), ...(await readPlainLists(folder))];
    console.log(`\n${findings.map((line) => `- ${line}`).join('\n')}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function readString(folder: string, shrink: number): Promise<string[]> {
  const write = (name: string, edges: number): Promise<GeneratedFile> =>
    writeEdges(join(folder, name), { ...HUMAN_STRING, edges });
  const tenth = await write('tenth.txt.gz', HUMAN_STRING.edges / shrink / 10);
  const whole = await write('whole.txt.gz', HUMAN_STRING.edges / shrink);
  const small = report('STRING, a tenth', tenth, readWithDensek(tenth.path));
  const large = report('STRING', whole, readWithDensek(whole.path));
  report(
    `STRING, \`--min-weight ${HIGH_CONFIDENCE}\``,
    { ...whole, edges: whole.confidentEdges },
    readWithDensek(whole.path, '--min-weight', `${HIGH_CONFIDENCE}`),
  );
  const growth = large.seconds / small.seconds;
  const isWithin = large.seconds < 20 && large.peakMemoryBytes < 1.5e9;
  const cancel = await secondsToCancel(whole.path);
  return [
    `STRING in under 20 s and 1.5 GB: ${shrink === 1 ? verdict(isWithin) : 'not at full size'}.`,
    `Ten times the edges take ${growth.toFixed(1)} times as long (at most 13): ${verdict(growth <= 13)}.`,
    Number.isNaN(cancel)
      ? 'The read ended before it could be cancelled.'
      : `Ctrl-C ends the read in ${cancel.toFixed(2)} s.`,
  ];
}

async function readPlainLists(folder: string): Promise<string[]> {
  if (!hasNetworkx()) return ['Skipped the comparison with networkx, which is not installed.'];
  const findings: string[] = [];
  for (const [name, shape] of Object.entries(PLAIN_LISTS)) {
    const file = await writeEdges(join(folder, 'plain.txt'), shape);
    const ours = report(name, file, readWithDensek(file.path));
    const theirs = report(`${name}, networkx`, file, readWithNetworkx(file.path));
    const ratio = theirs.seconds / ours.seconds;
    findings.push(
      `${name}: ${ratio.toFixed(1)} times as fast as networkx (at least 2): ${verdict(ratio >= 2)}.`,
    );
  }
  return findings;
}

function report(name: string, file: GeneratedFile, cost: ReadingCost): ReadingCost {
  if (cost.edges !== file.edges) throw new Error(`${name}: ${cost.edges} of ${file.edges} edges.`);
  printTableRow([
    name,
    ...[file.lines, file.edges].map((count) => count.toLocaleString('en-US')),
    ...[cost.seconds, cost.cpuSeconds].map((seconds) => seconds.toFixed(2)),
    Math.round(cost.peakMemoryBytes / 1e6),
  ]);
  return cost;
}

function verdict(isMet: boolean): string {
  return isMet ? 'met' : 'MISSED';
}
