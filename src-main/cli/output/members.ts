import type { NodeName } from '../../../src-shared/api/views';
import { formatTable } from './table';

export function formatMembers(members: NodeName[]): string {
  return members.every(({ id, label }) => id === label)
    ? formatTable([['Node'], ...members.map(({ id }) => [id])])
    : formatTable([['Node', 'Label'], ...members.map(({ id, label }) => [id, label])]);
}
