import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { writeAtomically } from '../files/write-atomically';

export const themeSchema = z.enum(['light', 'dark']);

const schema = z.object({
  width: z.int().positive().catch(1360),
  height: z.int().positive().catch(860),
  isMaximized: z.boolean().catch(false),
  recentFiles: z.array(z.string()).catch([]),
  lastFolder: z.string().optional().catch(undefined),
  /** Absent while the page follows the system. */
  theme: themeSchema.optional().catch(undefined),
});

type Values = z.infer<typeof schema>;

/** What the shell remembers between launches. None of it is worth an error message. */
export class Preferences {
  values: Values;
  private readonly path: string;

  constructor(private readonly folder: string) {
    this.path = join(folder, 'preferences.json');
    try {
      this.values = schema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      this.values = schema.parse({});
    }
  }

  update(change: Partial<Values>): void {
    this.values = { ...this.values, ...change };
    try {
      mkdirSync(this.folder, { recursive: true });
      writeAtomically(this.path, JSON.stringify(this.values));
    } catch (error) {
      console.warn('The preferences could not be saved.', error);
    }
  }
}
