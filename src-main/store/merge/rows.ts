import type { Connection } from '../connection';

/** A whole row of a table. */
export type Row = Record<string, unknown>;

export interface KeyedRow extends Row {
  id: number;
  key: string;
}

/** Inserts the columns of `row` that `table` has, and returns the new id. */
export function insertRow(db: Connection, table: string, row: Row): number {
  const columns = db
    .all<{ name: string }>('SELECT name FROM pragma_table_info(?)', table)
    .map(({ name }) => name);
  const sql = `INSERT INTO ${table} (${columns.join()}) VALUES (${columns.map(() => '?').join()})`;
  const values = columns.map((column) => row[column] ?? null);
  return Number(db.run(sql, values).lastInsertRowid);
}

export function findByKey(db: Connection, table: string, key: string): number | undefined {
  return db.get<{ id: number }>(`SELECT id FROM ${table} WHERE key = ?`, key)?.id;
}
