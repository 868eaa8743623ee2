import { expect, it } from 'vitest';
import { findBreaches } from './shape';

it('allows a new field, but none that is lost, retyped or never seen', () => {
  const value = { added: 1, id: '7', runId: null, none: [], members: [{ id: 'a' }, {}] };
  const members: [{ id: string }] = [{ id: 'string' }];
  expect(
    findBreaches(value, { id: 'number', runId: 'number|null', none: members, members }),
  ).toEqual([
    '$.id is string, not number',
    '$.none is empty',
    '$.members[1].id is undefined, not string',
  ]);
});
