/** Replaces half a surrogate pair, which better-sqlite3 12 would store as invalid UTF-8. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\uFFFD');
}
