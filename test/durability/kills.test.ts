import { expect, it } from 'vitest';
import { temporaryFolder } from '../cli/temporary-folder';
import { WORKS, killRound } from './kill-round';

const MAX_ROUNDS = 5;
const folder = temporaryFolder();
let round = 0;

it.skipIf(process.platform === 'win32').each(WORKS)(
  'loses nothing to a kill in: %s',
  async (work) => {
    let landing = 'missed';
    for (let tries = 0; tries < MAX_ROUNDS && landing === 'missed'; tries++) {
      landing = await killRound(folder.path, work, round++, true);
    }
    expect(landing).not.toBe('missed');
  },
);
