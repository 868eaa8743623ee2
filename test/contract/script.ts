// Calls the built command line as a script does, and holds each answer to its frozen shape.
import { expect } from 'vitest';
import { runCli, type CliRun } from '../cli/run-cli';
import { FROZEN_EVENTS, FROZEN_JSON } from './frozen-json';
import { findBreaches } from './shape';

type Document = ReturnType<typeof JSON.parse>;
type DocumentName = keyof typeof FROZEN_JSON;

/** Standard output must be one JSON document and nothing else. */
export function readDocument(name: DocumentName, run: CliRun, status = 0): Document {
  expect(run.status, run.stderr).toBe(status);
  // No progress bar into a pipe.
  expect(run.stderr).not.toContain('\r');
  const document = JSON.parse(run.stdout);
  expectShape(name, document);
  return document;
}

export function expectShape(name: DocumentName, document: unknown): void {
  expect(findBreaches(document, FROZEN_JSON[name])).toEqual([]);
}

export async function ask(name: DocumentName, args: string[], input?: string | Uint8Array) {
  return readDocument(name, await runCli([...args, '--json'], input));
}

export function expectEvents({ stderr }: CliRun, ...names: (keyof typeof FROZEN_EVENTS)[]): void {
  const events = stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  for (const name of names) {
    const last = events.findLast(({ event }) => event === name.split(' ')[0]);
    expect(findBreaches(last, FROZEN_EVENTS[name], name)).toEqual([]);
  }
}

export function idsOf({ members }: Document): string {
  return members
    .map(({ id }: Document) => id)
    .sort()
    .join('');
}

/** Two triangles, worth 9 and 6, with a bridge. The self-loop earns a notice. */
export const TRIANGLES = 'a b 2\nb c 3\na c 4\nc d 1\nd e 2\ne f 2\nd f 2\nf f 9\n';
