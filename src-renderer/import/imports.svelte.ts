import type { StagedFile } from '../../src-shared/api/networks';
import { bridge, call, unwrap } from '../app/client';

/** The files that wait for the import dialog, which takes them one by one. */
class Imports {
  files = $state.raw<StagedFile[]>([]);
  /** How many files are still on their way to the service. */
  arriving = $state(0);

  add(file: StagedFile): void {
    this.files = [...this.files, file];
  }

  async pick(): Promise<void> {
    const file = unwrap(await bridge.pickFile());
    if (file) this.add(file);
  }

  async stage(file: File): Promise<void> {
    this.arriving++;
    try {
      this.add(unwrap(await bridge.stageFile(file)));
    } finally {
      this.arriving--;
    }
  }

  stageText(text: string): Promise<void> {
    return this.stage(new File([text], 'Pasted edges'));
  }

  async discard({ fileId }: StagedFile): Promise<void> {
    if (!this.files.some((file) => file.fileId === fileId)) return;
    this.files = this.files.filter((file) => file.fileId !== fileId);
    await call('discardFile', { fileId });
  }
}

export const imports = new Imports();
