import { statfsSync } from 'node:fs';

/** Linux's numbers for NFS, SMB (three), AFS (two), Ceph, Lustre, GPFS and BeeGFS. */
const NETWORK_FILE_SYSTEMS = [
  0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0x5346414f, 0x6b414653, 0xc36400, 0xbd00bd0, 0x47504653,
  0x19830326,
];

export function isOnNetworkDrive(path: string): boolean {
  if (process.platform === 'win32') return path.startsWith('\\\\');
  return process.platform === 'linux' && NETWORK_FILE_SYSTEMS.includes(statfsSync(path).type);
}
