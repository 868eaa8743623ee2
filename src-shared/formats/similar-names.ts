import type { NoticeLog } from '../network/notices';

const MESSAGE =
  'Names that differ only in letter case, Unicode form or a final point are different nodes; to merge them, spell them alike.';

export function reportSimilarNames(ids: string[], notices: NoticeLog): void {
  const firstSpellings = new Map<string, string>();
  for (const id of ids) {
    if (!/\D/.test(id)) continue;
    const key = id.normalize('NFKC').toLowerCase().replace(/\.$/, '');
    const first = firstSpellings.get(key);
    if (first === undefined) firstSpellings.set(key, id);
    else notices.add('similar-names', MESSAGE, () => `${first} and ${id}`);
  }
}
