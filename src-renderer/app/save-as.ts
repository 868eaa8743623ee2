import { fileNameFor } from '../../src-shared/wording/file-name';
import { bridge, unwrap } from './client';

/** False if the user declines. */
export async function saveAs(
  name: string,
  extension: string,
  content: Uint8Array | string,
): Promise<boolean> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return unwrap(await bridge.saveFile(fileNameFor(name, extension), bytes));
}
