import { fileURLToPath } from 'node:url';
import { InputError } from '../../src-shared/errors';
import { NetworkBuilder } from '../../src-shared/network/builder';
import { NoticeLog } from '../../src-shared/network/notices';
import { networkFigures } from '../../src-shared/network/statistics';
import type { JobSource } from '../jobs/job';
import { check, SCHEMAS } from './arguments';
import { hold } from './handles';
import { runReading } from './run-job';
import type { CreateOptions, Edge, Network, ParseOptions, ReadOptions } from './types';

/** Reads a file in any of Densek's formats, or a built-in such as `paper:P80`. */
export async function readNetwork(path: string | URL, options: ReadOptions = {}): Promise<Network> {
  const location = toLocation(check(SCHEMAS.path, path, 'path'));
  const { signal, ...reading } = check(SCHEMAS.read, options, 'options');
  return read({ location, options: reading }, signal);
}

/** Reads the text or the bytes of a file in any of Densek's formats. */
export async function parseNetwork(
  content: string | Uint8Array,
  options: ParseOptions = {},
): Promise<Network> {
  check(SCHEMAS.content, content, 'content');
  const { signal, name = 'content', ...reading } = check(SCHEMAS.parse, options, 'options');
  if (typeof content !== 'string')
    return read({ name, chunks: [content], options: reading }, signal);
  // Text is decoded already, whatever encoding it declares.
  const chunks = [new TextEncoder().encode(content)];
  return read({ name, chunks, options: { ...reading, encoding: 'utf-8' } }, signal);
}

/** Makes a network of `[source, target]` or `[source, target, weight]` edges. */
export function createNetwork(edges: Iterable<Edge>, options: CreateOptions = {}): Network {
  const { nodes = [], ...merging } = check(SCHEMAS.create, options, 'options');
  const notices = new NoticeLog();
  const builder = new NetworkBuilder(merging, notices);
  for (const id of nodes) builder.nodes.intern(id);
  let position = 0;
  for (const edge of check(SCHEMAS.edges, edges, 'edges')) {
    const [source, target, weight = 1] = check(SCHEMAS.edge, edge, `edges[${position++}]`);
    builder.addEdge(source, target, weight);
  }
  const network = builder.build();
  if (network.ids.length === 0) throw new InputError('A network needs at least one node.');
  return hold({ network }, { ...networkFigures(network), notices: notices.list() });
}

async function read(source: JobSource, signal?: AbortSignal): Promise<Network> {
  const { summary, content } = await runReading(source, signal);
  return hold({ content }, summary);
}

function toLocation(path: string | URL): string {
  // A library must not take its host's standard input because of a file's name.
  if (typeof path === 'string') return path === '-' ? './-' : path;
  try {
    return fileURLToPath(path);
  } catch (error) {
    throw new InputError(`${path.href} is not the URL of a file on this machine.`, {
      cause: error,
    });
  }
}
