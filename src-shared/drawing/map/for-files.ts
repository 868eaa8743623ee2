// The map as the app would show it, for a report or an export that is made without the app.
import type { NamedGroup } from '../../analysis/groups';
import type { IndexedNetwork } from '../../network/indexed-network';
import { chosenMeasures, measuresOfColumns } from '../encoding';
import { buildMap } from '../map';
import { groupColors, PAPER_INKS } from '../../palette';
import type { Group } from '../scene';
import { arrange, arrangementFor } from './arrange';
import { styleMap, type MapStyle } from './picture';
import { Places, type Coordinates } from './places';

/** Only the outermost groups have a colour. */
export function colorGroups(groups: NamedGroup[]): Group[] {
  const colors = groupColors(groups);
  return groups
    .filter(({ parent }) => parent === null)
    .map(({ rank, name, members }) => ({
      label: `${rank}. ${name}`,
      ids: members.map(({ id }) => id),
      color: colors[rank],
    }));
}

export function placeAndStyle(
  indexed: IndexedNetwork,
  groups: Group[],
  positions = indexed.annotations.positions,
): { style: MapStyle; coordinates: Coordinates } {
  const map = buildMap(indexed);
  const measures = chosenMeasures(measuresOfColumns(map), indexed.annotations.looks ?? {});
  const places = Places.of(positions);
  // A single answer is no reason to rearrange.
  const request = arrangementFor(map, places, groups.length > 1 ? groups : []);
  return {
    style: styleMap(map, { inks: PAPER_INKS, groups, ...measures }),
    coordinates: request ? arrange(request) : places.coordinatesOf(map.ids),
  };
}
