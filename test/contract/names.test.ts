import { expect, it } from 'vitest';
import { runCli } from '../cli/run-cli';
import { startServe } from '../server/start-serve';
import { FROZEN_FLAGS, FROZEN_METHODS, FROZEN_WORDS } from './frozen-names';
import { readDocument, TRIANGLES } from './script';

const wordsOf = (text = '') => text.split(/\s+/).filter(Boolean);

it.each(Object.keys(FROZEN_FLAGS))('"densek %s" keeps its flags', async (command) => {
  const { status, stdout } = await runCli([...wordsOf(command), '--help']);
  expect(status).toBe(0);
  expect(stdout).toContain(`Usage: densek ${command}`);
  const flags = [...stdout.matchAll(/^ {2}(-[\w-]+(?:, -[\w-]+)?)( <)?/gm)].flatMap(
    ([, names, value]) => names.split(', ').map((name) => (value ? `${name}=` : name)),
  );
  expect(wordsOf(FROZEN_FLAGS[command]).filter((flag) => !flags.includes(flag))).toEqual([]);
  for (const word of wordsOf(FROZEN_WORDS[command])) expect(stdout).toContain(word);
});

it('serves on loopback, with the same routes and methods', async () => {
  const server = await startServe(['serve', 'paper:P80', '--port', '0', '--no-save']);
  const { url, headers } = server;
  const post = async (path: string, body: string) =>
    (await fetch(new URL(path, url), { method: 'POST', headers, body })).json();
  try {
    expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=\w+$/);
    expect((await fetch(url)).headers.get('content-type')).toContain('text/html');
    const events = await fetch(new URL('/api/events', url), { headers });
    expect(events.headers.get('content-type')).toBe('application/x-ndjson');
    await events.body?.cancel();
    expect(await post('/api/upload?name=t.txt', TRIANGLES)).toMatchObject({
      ok: true,
      result: { fileId: expect.any(String), name: 't.txt', bytes: TRIANGLES.length },
    });
    // A method that exists gets as far as refusing these arguments, so none does any work.
    for (const method of wordsOf(FROZEN_METHODS)) {
      expect(await post('/api/call', JSON.stringify({ method, args: 0 }))).toMatchObject({
        ok: false,
        error: { kind: 'input', message: expect.stringContaining(`The call of ${method} `) },
      });
    }
  } finally {
    await server.stop();
  }
  const ended = await server.stop();
  expect(ended.stdout).toMatch(/^.+\n$/);
  readDocument('serve', ended);
});
