import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { KITE, randomEdgeList, ringEdgeList } from './edge-lists';
import { CLI_PATH, runCli, runJson, startCli } from './run-cli';
import { temporaryFolder } from './temporary-folder';

const folder = temporaryFolder();

// Windows has neither shebangs nor a SIGINT that one process can send to another.
describe.skipIf(process.platform === 'win32')('on POSIX systems', () => {
  it('runs as an executable', () => {
    expect(execFileSync(CLI_PATH, ['--version'], { encoding: 'utf8' })).toBe(`${version}\n`);
  });

  it('says what it is doing after Ctrl-C', async () => {
    const certificate = ['--certificate', join(folder.path, 'proof.json')];
    const question = ['-k', '50', '--relaxation', 'dnn', '--tolerance', '1e-15'];
    const { child, finished } = startCli(['bound', '-', ...question, ...certificate]);
    // The notice of the self-loop comes with the first bound.
    child.stdin.end(`${randomEdgeList(200)}1 1\n`);
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    const { status, stderr } = await finished;
    expect(stderr).toContain('Stopping, and writing the certificate');
    expect([status, existsSync(certificate[1])]).toEqual([0, true]);
  });

  it('says in one line that a file could not be written, with status 1', () => {
    const convert = [CLI_PATH, 'convert', 'paper:P80', '-o', join(folder.path, 'big.csv')];
    const limited = ['-c', 'ulimit -f 1; exec "$@"', 'sh', process.execPath, ...convert];
    const { status, stderr } = spawnSync('sh', limited, { encoding: 'utf8' });
    expect(stderr).toMatch(/^densek: .* cannot be written: file too large\.\n$/);
    expect(status).toBe(1);
  });
});

it('ends quietly when the reader of its output has gone', async () => {
  const { child, finished } = startCli(['inspect', '-', '--labels']);
  child.stdout.destroy();
  child.stdin.end(ringEdgeList(1000));
  const { status, stderr } = await finished;
  expect(status).toBe(0);
  expect(stderr).not.toMatch(/EPIPE/);
});

it('writes all of an output that is larger than a pipe', async () => {
  const { labels } = await runJson(['inspect', '-', '--labels'], ringEdgeList(30_000));
  expect(labels).toHaveLength(30_000);
});

it('still answers when the reader of its notices has gone', async () => {
  const { child, finished } = startCli(['inspect', '-', '--json']);
  child.stderr.destroy();
  child.stdin.end(`${KITE}a a\n`);
  const { status, stdout } = await finished;
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ nodes: 5 });
});

it('escapes control characters in labels, and keeps them whole in JSON', async () => {
  const label = 'x\x1b[2J\u009b\u202ey';
  const input = `source,target\n${label},${label}\n${label},b\n${KITE.replaceAll(' ', ',').repeat(20)}`;
  const { stdout, stderr } = await runCli(['solve', '-', '-k', '6'], input);
  expect(stdout).toContain('x\\u001b[2J\\u009b\\u202ey');
  expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  const { labels } = await runJson<{ labels: string[] }>(['inspect', '-', '--labels'], input);
  expect(labels).toContain(label);
});

it('prints help with status 0 when asked, and with status 2 when given nothing to do', async () => {
  const [asked, bare] = await Promise.all([runCli(['--help']), runCli(['history'])]);
  expect(asked.status).toBe(0);
  expect(asked.stdout).toMatch(/inspect[^]*solve[^]*bound[^]*history/);
  expect(bare).toMatchObject({ status: 2, stdout: '' });
  expect(bare.stderr).toMatch(/list[^]*show[^]*compare/);
});
