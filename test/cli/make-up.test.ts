import { expect, it } from 'vitest';
import { startCli } from './run-cli';

it("prints a group's make-up", async () => {
  const nodes = [...'abcdef'].map((id, at) => ({ id, kind: at < 3 ? 'x' : 'y' }));
  const links = ['ab', 'bc', 'ac', 'de'].map(([source, target]) => ({ source, target }));
  const { child, finished } = startCli(['solve', '-', '-k', '3']);
  child.stdin.end(JSON.stringify({ nodes, links }));
  // One of the 20 triples is all x, and two categories are tested.
  expect((await finished).stdout).toMatch(/^x +3 of 3 +3 of 6 +0\.1$/m);
});
