import { InputError } from '../../errors';
import type { AttributeValue } from '../../network/network';

/** A whole number too large for a double is a `bigint`, so that it keeps its digits. */
export type Json = string | number | bigint | boolean | null | Json[] | JsonObject;

export class JsonObject extends Map<string, Json> {
  constructor(readonly line: number) {
    super();
  }

  /** The key that is `name` in any letter case. */
  keyOf(name: string): string | undefined {
    if (this.has(name)) return name;
    for (const key of this.keys()) if (key.trim().toLowerCase() === name) return key;
    return undefined;
  }

  /** The first of these fields that has a value. */
  field(...names: string[]): Json | undefined {
    for (const name of names) {
      const value = this.get(this.keyOf(name) ?? name);
      if (value !== undefined && value !== null) return value;
    }
    return undefined;
  }

  object(name: string): JsonObject | undefined {
    const value = this.field(name);
    return value instanceof JsonObject ? value : undefined;
  }

  /** The objects in a list; none if the field is missing. */
  objects(name: string): JsonObject[] {
    const list = this.field(name) ?? [];
    if (Array.isArray(list) && list.every((item) => item instanceof JsonObject)) return list;
    throw malformed(this.line, `"${name}" must be a list of objects`);
  }
}

export function malformed(line: number, cause: string): InputError {
  return new InputError(`JSON, line ${line}: ${cause}.`);
}

/** A list is joined with commas. Objects and null have no text. */
export function textOf(value: Json | undefined): string | undefined {
  if (value === undefined || value === null || value instanceof JsonObject) return undefined;
  return Array.isArray(value) ? value.map(textOf).join(', ') : String(value);
}

type Entries = Iterable<[string, Json]>;

export function edgeAttributes(entries: Entries): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [name, value] of entries) {
    const text = textOf(value);
    if (text !== undefined) texts.set(name, text);
  }
  return texts;
}

export function nodeAttributes(entries: Entries): Map<string, AttributeValue> {
  const values = new Map<string, AttributeValue>();
  for (const [name, value] of entries) {
    const plain = typeof value === 'number' ? value : textOf(value);
    if (typeof plain === 'string' || Number.isFinite(plain)) values.set(name, plain ?? null);
  }
  return values;
}
