import { version } from '../../package.json';
import type { AppEvent, AppStatus, Outcome } from '../../src-shared/api';
import type { StagedFile } from '../../src-shared/api/networks';

/** Holds what happens before any page can listen, until one asks for the status. */
export class Inbox {
  private unsavedReason: string | null = null;
  private readonly pendingFiles: StagedFile[] = [];
  private readonly pendingWarnings: string[] = [];
  private hasPage = false;

  constructor(private readonly emit: (event: AppEvent) => void) {}

  announce(staged: Outcome<StagedFile>): void {
    if (staged.ok) {
      if (this.hasPage) this.emit({ type: 'file', file: staged.result });
      else this.pendingFiles.push(staged.result);
    } else this.warn(staged.error.message);
  }

  warn(message: string): void {
    if (this.hasPage) this.emit({ type: 'warning', message });
    else this.pendingWarnings.push(message);
  }

  /** Every page is told, also one that opens later. */
  reportUnsaved(reason: string): void {
    this.unsavedReason = reason;
    this.emit({ type: 'unsaved', reason });
  }

  takeStatus(): AppStatus {
    this.hasPage = true;
    return {
      version,
      pendingFiles: this.pendingFiles.splice(0),
      warnings: this.pendingWarnings.splice(0),
      unsavedReason: this.unsavedReason,
    };
  }
}
