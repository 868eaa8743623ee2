import { expect, it } from 'vitest';
import { findNearest } from '../../src-shared/wording/nearest';

const NAMES = ['serve', 'solve', 'TP53', 'TP63', 'Valjean', 'Thenardier'];

it.each([
  ['slove', 'solve'],
  ['solv', 'solve'],
  ['tp63', 'TP63'],
  ['Valjeann', 'Valjean'],
  ['Tenardeir', 'Thenardier'],
  ['TP5', undefined],
  ['Javert', undefined],
  ['', undefined],
])('takes "%s" for %s', (typed, meant) => expect(findNearest(typed, NAMES)).toBe(meant));
