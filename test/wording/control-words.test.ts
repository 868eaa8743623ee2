import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { withControlNames } from '../../src-renderer/import/control-words';

it.each([
  [
    'Choose another with --weight, or use --unweighted.',
    'Choose another with “Weight”, or use “Count every edge as 1”.',
  ],
  ['Use --format edge-list --source 1 if so.', 'Use “Format: edge-list” “From: 1” if so.'],
  ['Merged (see --duplicates).', 'Merged (see “Repeated pairs”).'],
  ['Line 2: "--weight" and a--weight', 'Line 2: "--weight" and a--weight'],
])('names the controls in: %s', (message, expected) => {
  expect(withControlNames(message)).toBe(expected);
});

it('knows a control for every flag that a reader names', () => {
  const flags = ['src-shared/formats', 'src-shared/network'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .flatMap(
        (file) => readFileSync(join(folder, file), 'utf8').match(/(?<=[a-z,;] )--[a-z-]+/g) ?? [],
      ),
  );
  expect(flags).toContain('--weight');
  expect(flags.map(withControlNames).filter((words) => words.includes('--'))).toEqual([]);
});
