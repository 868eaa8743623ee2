import { CATEGORY_COLORS, mix } from '../../src-shared/drawing/palette';
import type { Group } from '../../src-shared/drawing/scene';
import { workspace } from '../app/workspace.svelte';

/** The palette comes round again darker, and then lighter. */
export function groupColor(position: number): string {
  const color = CATEGORY_COLORS[position % CATEGORY_COLORS.length];
  const round = Math.floor(position / CATEGORY_COLORS.length) % 3;
  return round === 0 ? color : mix(color, round === 1 ? '#000000' : '#ffffff', 0.4);
}

/** The sets that the graph colours: every group of a search for several, or else the run's. */
export function highlightedGroups(): Group[] {
  const { details, members } = workspace.study;
  const groups =
    details?.plan.kind === 'groups'
      ? details.runs.map(({ runId, position }) => ({
          label: `Group ${position + 1}`,
          color: groupColor(position),
          ids: members[runId] ?? [],
        }))
      : [
          {
            label: 'Answer',
            color: 'var(--accent)',
            ids: workspace.run?.members.map(({ id }) => id) ?? [],
          },
        ];
  return groups
    .filter(({ ids }) => ids.length > 0)
    .map((group) => ({ ...group, ids: group.ids.toSorted() }));
}
