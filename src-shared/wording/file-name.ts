/** A name that every system takes for a file. */
export function fileNameFor(name: string, extension: string): string {
  return `${name.replace(/[^\p{L}\p{N}_ -]+/gu, '_').slice(0, 80)}.${extension}`;
}
