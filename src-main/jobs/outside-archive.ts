/**
 * Where a file of the packaged app really lies. Electron's own tests cover only a CommonJS worker
 * inside an archive, so our threads start from the unpacked copy and never see the archive.
 */
export function outsideArchive(path: string): string {
  return path.replace(/([\\/]app\.asar)(?=[\\/])/, '$1.unpacked');
}
