import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';

export function describeHardware(): string {
  const processor = cpus()[0]?.model.trim() ?? 'Unknown processor';
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const cores = `${availableParallelism()} cores`;
  return [processor, cores, memory, `${type()} ${arch()}`, `Node ${process.version}`].join(', ');
}
