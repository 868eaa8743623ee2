import { version } from '../../package.json';
import type { AppEvent, AppStatus, Outcome } from '../../src-shared/api';
import type { StagedFile } from '../../src-shared/api/networks';

/** Holds what happens before any page can listen, until one asks for the status. */
export class Inbox {
  /** Every page is told of these. */
  readonly lastingWarnings: string[] = [];
  private readonly pendingFiles: StagedFile[] = [];
  private readonly pendingWarnings: string[] = [];
  private hasPage = false;

  constructor(private readonly emit: (event: AppEvent) => void) {}

  announce(staged: Outcome<StagedFile>): void {
    if (staged.ok) {
      if (this.hasPage) this.emit({ type: 'file', file: staged.result });
      else this.pendingFiles.push(staged.result);
    } else if (this.hasPage) this.emit({ type: 'warning', message: staged.error.message });
    else this.pendingWarnings.push(staged.error.message);
  }

  takeStatus(): AppStatus {
    this.hasPage = true;
    return {
      version,
      pendingFiles: this.pendingFiles.splice(0),
      warnings: [...this.lastingWarnings, ...this.pendingWarnings.splice(0)],
    };
  }
}
