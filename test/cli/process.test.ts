import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { KITE, randomEdgeList, ringEdgeList } from './edge-lists';
import { CLI_PATH, runCli, runJson, startCli, type SolveDocument } from './run-cli';

// Windows has neither shebangs nor a SIGINT that one process can send to another.
describe.skipIf(process.platform === 'win32')('on POSIX systems', () => {
  it('runs as an executable', () => {
    expect(execFileSync(CLI_PATH, ['--version'], { encoding: 'utf8' })).toBe(`${version}\n`);
  });

  it.each([['solve'], ['bound', '--relaxation', 'dnn', '--tolerance', '1e-15']])(
    'prints the best answer of %s so far at Ctrl-C',
    async (...command) => {
      const options = ['-k', '50', '--time-limit', '3600', '--json', '--progress', 'json'];
      const { child, finished } = startCli([...command, '-', ...options]);
      child.stdin.end(randomEdgeList(200));
      await once(child.stderr, 'data');
      child.kill('SIGINT');
      const { status, stdout } = await finished;
      const answer = JSON.parse(stdout) as SolveDocument;
      expect(status).toBe(0);
      expect(answer).toMatchObject({ k: 50, status: 'cancelled' });
      expect(answer.upperBound).toBeGreaterThan(0);
    },
  );
});

it('ends quietly when the reader of its output has gone', async () => {
  const { child, finished } = startCli(['inspect', '-', '--labels']);
  child.stdout.destroy();
  child.stdin.end(ringEdgeList(1000));
  const { status, stderr } = await finished;
  expect(status).toBe(0);
  expect(stderr).not.toMatch(/EPIPE/);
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
