import type { Connection } from './connection';
import type { OwnerLocks } from './file/owner-locks';
import { machineMark } from './machine';
import { daysAgo } from './time';

export const RESTORABLE_DAYS = 30;

const IS_UNFINISHED = "status IN ('queued', 'running')";

interface Owner {
  owner: string;
  machine: string;
  savedAt: string;
}

/** Marks the unfinished runs of dead processes, and says whether there were any. */
export function interruptOrphans(db: Connection, locks: OwnerLocks): boolean {
  const dead = listOwners(db).filter(({ owner, machine, savedAt }) => {
    const lock = locks.probe(owner);
    if (lock !== 'free') return lock === 'absent';
    // On a local disk, another mark is a container or this machine under a new name.
    return machine === machineMark() || !locks.mayMissLocks || savedAt < daysAgo(1);
  });
  for (const { owner } of dead) {
    db.run(
      `UPDATE runs SET status = 'interrupted', finished_at = saved_at
       WHERE owner = ? AND ${IS_UNFINISHED}`,
      owner,
    );
  }
  return dead.length > 0;
}

/** Removes for good what can no longer be reached or restored. */
export function prune(db: Connection): void {
  // A revision gets a day's grace, since a window may still show it. An import is always kept.
  const expired: [rows: string, before: string][] = [
    ['runs WHERE deleted_at < ?', daysAgo(RESTORABLE_DAYS)],
    ['networks WHERE deleted_at < ?', daysAgo(RESTORABLE_DAYS)],
    [
      `revisions WHERE detached_at < ? AND number > 1
       AND NOT EXISTS (SELECT 1 FROM runs WHERE revision_id = revisions.id)
       AND id NOT IN (SELECT revision_id FROM study_networks)`,
      daysAgo(1),
    ],
  ];
  // Looking first spares nearly every start the write lock.
  if (expired.some(([rows, before]) => db.get(`SELECT 1 FROM ${rows}`, before))) {
    db.write(() => {
      for (const [rows, before] of expired) db.run(`DELETE FROM ${rows}`, before);
      db.run('DELETE FROM contents WHERE hash NOT IN (SELECT content_hash FROM revisions)');
      db.use((sqlite) => sqlite.exec('PRAGMA incremental_vacuum'));
    });
  }
}

/** Removes the lock files that killed processes left. */
export function sweepLocks(db: Connection, locks: OwnerLocks): void {
  if (locks.listFree().length === 0) return;
  db.write(() => {
    const inUse = listOwners(db).map(({ owner }) => owner);
    for (const owner of locks.listFree()) if (!inUse.includes(owner)) locks.remove(owner);
  });
}

function listOwners(db: Connection): Owner[] {
  return db.all<Owner>(
    `SELECT owner, machine, max(saved_at) AS savedAt FROM runs WHERE ${IS_UNFINISHED} GROUP BY owner`,
  );
}
