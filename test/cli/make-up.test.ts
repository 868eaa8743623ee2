import { expect, it } from 'vitest';
import { runCli } from './run-cli';

const nodes = [...'abcdef'].map((id, at) => ({ id, kind: at < 3 ? 'x' : 'y' }));
const links = ['ab', 'bc', 'ac', 'de'].map(([source, target]) => ({ source, target }));

it.each(['solve - -k 3', 'solve - -k 3 --top 2', 'sweep - -k 2..3'])(
  "prints a group's make-up in %s",
  async (command) => {
    const { stdout } = await runCli(command.split(' '), JSON.stringify({ nodes, links }));
    // One of the 20 triples is all x, and two categories are tested.
    expect(stdout).toMatch(/^x +3 of 3 +3 of 6 +0\.1$/m);
  },
);
