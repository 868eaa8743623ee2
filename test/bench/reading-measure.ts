import { spawnSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { CLI_PATH, startCli } from '../cli/run-cli';

export interface ReadingCost {
  edges: number;
  /** Both are of the whole process, start-up included. */
  seconds: number;
  cpuSeconds: number;
  peakMemoryBytes: number;
}

const PYTHON = '/usr/bin/python3';
const CANCEL_AFTER_MILLISECONDS = 1000;

const REPORT_USAGE = `
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    console.error((userCPUTime + systemCPUTime) / 1e6, 1024 * maxRSS);
  });`;

const READ_WITH_NETWORKX = `
import json, resource, sys, networkx
graph = networkx.read_edgelist(sys.argv[1], data=[('weight', float)])
print(json.dumps({'edges': graph.number_of_edges()}))
usage = resource.getrusage(resource.RUSAGE_SELF)
print(usage.ru_utime + usage.ru_stime, 1024 * usage.ru_maxrss, file=sys.stderr)`;

export function readWithDensek(path: string, ...options: string[]): ReadingCost {
  const hook = `--import=data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  return measure(process.execPath, [hook, CLI_PATH, 'inspect', path, '--json', ...options]);
}

export function hasNetworkx(): boolean {
  return spawnSync(PYTHON, ['-c', 'import networkx']).status === 0;
}

export function readWithNetworkx(path: string): ReadingCost {
  return measure(PYTHON, ['-c', READ_WITH_NETWORKX, path]);
}

/** From Ctrl-C in the middle of a read to the end of the process. NaN if the read ended first. */
export async function secondsToCancel(path: string): Promise<number> {
  const { child, finished } = startCli(['inspect', path]);
  await setTimeout(CANCEL_AFTER_MILLISECONDS);
  const start = performance.now();
  child.kill('SIGINT');
  const { status } = await finished;
  return status === 0 ? NaN : (performance.now() - start) / 1000;
}

function measure(program: string, args: string[]): ReadingCost {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`The read ended with status ${status}:\n${stderr}`);
  const [cpuSeconds, peakMemoryBytes] = stderr.trim().split(/\s/).slice(-2).map(Number);
  const { edges } = JSON.parse(stdout) as { edges: number };
  return { edges, seconds, cpuSeconds, peakMemoryBytes };
}
