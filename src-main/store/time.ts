const DAY_MILLISECONDS = 86_400_000;

/** Times are stored as ISO 8601 in UTC, so they compare as text. */
export function now(): string {
  return new Date().toISOString();
}

export function daysAgo(days: number): string {
  return new Date(Date.now() - days * DAY_MILLISECONDS).toISOString();
}
