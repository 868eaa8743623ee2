import { app } from 'electron';
import type { Preferences } from './preferences';

const MAX_RECENT_FILES = 10;

/** Linux has no list of recent documents for an app, so we keep our own beside the system's. */
export class RecentFiles {
  constructor(
    private readonly preferences: Preferences,
    private readonly onChange: () => void,
  ) {}

  get paths(): string[] {
    return this.preferences.values.recentFiles;
  }

  add(path: string): void {
    app.addRecentDocument(path);
    this.save([path, ...this.paths.filter((other) => other !== path)]);
  }

  clear(): void {
    app.clearRecentDocuments();
    this.save([]);
  }

  private save(paths: string[]): void {
    this.preferences.update({ recentFiles: paths.slice(0, MAX_RECENT_FILES) });
    this.onChange();
  }
}
