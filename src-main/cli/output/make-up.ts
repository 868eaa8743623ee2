import type { AttributeMakeUp } from '../../../src-shared/api/runs';
import { formatPValue } from '../../../src-shared/wording/make-up';
import { formatTable } from './table';

export function formatMakeUp(makeUp: AttributeMakeUp): string {
  return formatTable([
    [makeUp.attribute, 'Group', 'Network', 'Corrected p'],
    ...makeUp.categories.map(({ name, inGroup, inNetwork, log10Corrected }) => [
      name,
      `${inGroup} of ${makeUp.groupSize}`,
      `${inNetwork} of ${makeUp.networkSize}`,
      formatPValue(log10Corrected),
    ]),
  ]);
}
