import type { AppEvent } from '../../src-shared/api';
import type { FileImport, ImportPreview } from '../../src-shared/api/networks';
import { CANCELLED_EARLY } from '../jobs/job-error';
import type { KeptContent } from '../jobs/open-network';
import type { JobPool } from '../jobs/pool';
import { FailureError } from './outcome';
import type { StagedFiles } from './staged-files';

export interface ReadFile extends KeptContent {
  preview: ImportPreview;
  defaultK?: number;
}

interface Reading {
  optionsKey: string;
  result: Promise<ReadFile>;
  cancel: () => void;
  /** An import waits for it, so no preview may cancel it. */
  isImporting: boolean;
}

/** Reads staged files in workers, and keeps each one's last preview for its import. */
export class FileReader {
  private readonly readings = new Map<string, Reading>();

  constructor(
    private readonly files: StagedFiles,
    private readonly pool: JobPool,
    private readonly emit: (event: AppEvent) => void,
  ) {}

  async preview(request: FileImport): Promise<ImportPreview> {
    return (await this.start(request).result).preview;
  }

  async readForImport(request: FileImport): Promise<ReadFile> {
    const { fileId } = request;
    const last = this.readings.get(fileId);
    const reading = last?.optionsKey === keyOf(request) ? last : this.start(request);
    reading.isImporting = true;
    try {
      return await reading.result;
    } finally {
      this.release(fileId, reading);
    }
  }

  forget(fileId: string): void {
    this.readings.get(fileId)?.cancel();
    this.readings.delete(fileId);
  }

  private start(request: FileImport): Reading {
    const { fileId } = request;
    const source = this.files.sourceOf(request);
    if (!this.readings.get(fileId)?.isImporting) this.forget(fileId);
    let kept: KeptContent | undefined;
    const { outcome, cancel } = this.pool.submit(
      { task: 'preview', source, settings: {}, keepContent: true },
      {
        onReading: (progress) => this.emit({ type: 'reading', fileId, ...progress }),
        onRead: (_, content) => (kept = content),
      },
    );
    const result = outcome.then((done): ReadFile => {
      if (done.ok && kept) {
        const { defaultK, format = '', ...summary } = done.summary;
        return { ...kept, defaultK, preview: { ...summary, format, ...done.result } };
      }
      this.release(fileId, reading);
      throw new FailureError(done.ok ? CANCELLED_EARLY : done.error);
    });
    const reading: Reading = { optionsKey: keyOf(request), result, cancel, isImporting: false };
    this.readings.set(fileId, reading);
    return reading;
  }

  private release(fileId: string, reading: Reading): void {
    if (this.readings.get(fileId) === reading) this.readings.delete(fileId);
  }
}

function keyOf({ options, nodesFileId }: FileImport): string {
  return JSON.stringify([nodesFileId, options], Object.keys(options).sort());
}
