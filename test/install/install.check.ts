// Installs Densek outside the checkout, from a tarball and from git, and uses it there.
// With `--mode global` the installs are global ones, which take longer.
import { availableParallelism } from 'node:os';
import {
  accessSync,
  constants,
  cpSync,
  existsSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import manifest from '../../package.json';
import { temporaryFolder } from '../cli/temporary-folder';
import { EXAMPLE } from '../library/example';
import { HAS_NODE_SQLITE } from '../support/node-sqlite';
import { listFiles, packagesUsed, reachableFiles } from './contents';
import { installGlobally, installInProject, pack, run, snapshot } from './installations';
import type { Installation } from './installations';
import { serve } from './serve';

const isGlobal = process.env.MODE === 'global';
const install: typeof installInProject = isGlobal ? installGlobally : installInProject;
const scratch = temporaryFolder();
const installed: Record<string, Installation> = {};
// A triangle of weight 9, and a heavier edge that is in no triangle.
const EDGES = 'a b 2\nb c 3\nc a 4\nd e 7\n';
let gitUrl: string;

beforeAll(async () => {
  gitUrl = await snapshot(join(scratch.path, 'repository'));
  // As the manual advises on a newer Node, which saves compiling SQLite once more.
  const flags = HAS_NODE_SQLITE ? ['--omit=optional'] : [];
  [installed.tarball, installed.git] = await Promise.all([
    pack(scratch.path).then((file) => install(join(scratch.path, 'from tarball'), file)),
    install(join(scratch.path, 'from git'), gitUrl, flags),
  ]);
  for (const { folder } of Object.values(installed)) writeFileSync(join(folder, 'in.txt'), EDGES);
});

describe.each(['tarball', 'git'])('installed from %s', (way) => {
  const inFolder = (name: string) => join(installed[way].folder, name);
  const densek = async (line: string, env?: NodeJS.ProcessEnv) => {
    const { folder, bin } = installed[way];
    return (await run(folder, bin, line.split(' '), env)).stdout;
  };
  const json = async (line: string) => JSON.parse(await densek(`${line} --json`));

  it('solves, keeps the run, and reports it as HTML, PDF and xlsx', async () => {
    const { runId, ...answer } = await json('solve in.txt -k 3');
    expect(answer).toMatchObject({ value: 9, status: 'optimal' });
    expect(await json('history list')).toMatchObject([{ runId, status: 'optimal' }]);
    await Promise.all(['html', 'pdf', 'xlsx'].map((to) => densek(`report ${runId} -o out.${to}`)));
    expect(readFileSync(inFolder('out.html'), 'utf8')).toContain('Proven best');
    expect(readFileSync(inFolder('out.pdf'), 'latin1')).toMatch(/^%PDF.*FontFile2.*%%EOF/s);
    expect((await readSheet(inFolder('out.xlsx'))).flat()).toEqual(
      expect.arrayContaining(['a', 'b', 'c']),
    );
  });

  it('serves the page with all its files, and answers calls', async () => {
    const { get, call } = await serve(installed[way], ['serve']);
    const page = join(installed[way].root, 'out/renderer');
    expect(await (await get('/')).text()).toContain('<title>Densek</title>');
    for (const file of listFiles(page)) expect((await get(`/${file}`)).status, file).toBe(200);
    const karate = await call('createNetwork', { origin: { type: 'example', key: 'karate' } });
    expect(karate.current).toMatchObject({ nodes: 34, edges: 78 });
  });

  it('serves instead of opening a window, since Electron is not installed', async () => {
    const { get, stop } = await serve(installed[way], [], { DISPLAY: ':none' });
    expect((await get('/')).status).toBe(200);
    expect(await stop()).toContain('"electron" is not installed');
  });

  it('solves a built-in with a second thread', { skip: availableParallelism() < 2 }, async () => {
    const NODE_OPTIONS = `--import ${new URL('watch-helper.js', import.meta.url)}`;
    expect(await densek('solve paper:P80 --threads 2', { NODE_OPTIONS })).toContain('Proven best');
    expect(readFileSync(inFolder('helper.log'), 'utf8')).toContain('ready');
  });

  it('finds all groups, and exports them with the map', async () => {
    const { runId, groups } = await json('discover in.txt');
    expect(groups[0].members.map(({ id }) => id).sort()).toEqual(['a', 'b', 'c']);
    await densek(`convert --run ${runId} -o groups.gexf`);
    expect(readFileSync(inFolder('groups.gexf'), 'utf8')).toContain('<viz:position');
  });

  it('writes and checks a certificate', async () => {
    await densek('bound in.txt -k 3 --relaxation dnn --certificate proof.json');
    expect(await json('verify proof.json in.txt')).toMatchObject({ valid: true });
  });

  it('converts to a workbook, and reads that back', async () => {
    await densek('convert in.txt -o in.xlsx');
    expect(await json('inspect in.xlsx')).toMatchObject({ nodes: 5, totalWeight: 16 });
  });

  it("has the workflow, and runs a shard of the workflow's plan", async () => {
    cpSync(join(installed[way].root, 'resources/workflow'), inFolder('flow'), { recursive: true });
    expect(existsSync(inFolder('flow/Snakefile'))).toBe(true);
    accessSync(inFolder('flow/slurm/status.sh'), constants.X_OK);
    expect(await json('experiment flow/plan.json --shard 1/9')).toMatchObject({ left: 0 });
  });

  it('holds what is loaded, and nothing else', () => {
    const { root } = installed[way];
    const entries = [manifest.main, manifest.bin.densek, ...Object.values(manifest.exports['.'])];
    const texts = ['LICENSE', 'README.md', 'package.json', 'out/THIRD-PARTY-NOTICES.txt'];
    const workflow = listFiles(resolve('resources/workflow')).map(
      (name) => `resources/workflow/${name}`,
    );
    const needed = [...reachableFiles(root, entries), ...texts, ...workflow];
    expect(listFiles(root)).toEqual(needed.sort());
    // SQLite is chosen at run time, and Electron supplies itself.
    const declared = Object.keys(manifest.dependencies).filter((name) => name !== 'better-sqlite3');
    expect(packagesUsed(root)).toEqual([...declared, 'electron'].sort());
    const notices = readFileSync(join(root, 'out/THIRD-PARTY-NOTICES.txt'), 'utf8');
    // One each of the page, its worker, the command line and a worker of the service.
    for (const name of ['cytoscape', 'd3-force', 'commander', 'graphology']) {
      expect(notices).toContain(`\n${name} `);
    }
    expect(notices).toContain('SIL OPEN FONT LICENSE');
  });
});

describe('the library', () => {
  const besideModules = ({ root }: Installation) => resolve(root, '../..');

  it.each(['tarball', 'git'])("runs the documentation's example from %s", async (way) => {
    const folder = besideModules(installed[way]);
    writeFileSync(join(folder, 'example.mjs'), EXAMPLE.code);
    expect((await run(folder, 'node', ['example.mjs'])).stdout).toBe(EXAMPLE.output);
  });

  it.each([
    ['nodenext', 'nodenext'],
    ['bundler', 'esnext'],
  ])('has types that a strict project compiles with %s resolution', async (resolution, module) => {
    const folder = besideModules(installed.tarball);
    cpSync('test/contract/released-program.ts.txt', join(folder, 'consumer.mts'));
    const flags = `--strict --exactOptionalPropertyTypes --noEmit --target es2022 --lib es2022,webworker --module ${module} --moduleResolution ${resolution} consumer.mts`;
    const compiled = await run(folder, resolve('node_modules/.bin/tsc'), flags.split(' ')).catch(
      (failure) => failure,
    );
    expect(compiled).toEqual({ stdout: '', stderr: '' });
  });
});

it('still solves, and saves or says why it cannot, where SQLite could not be installed', async () => {
  const { folder, root, bin } = installed.tarball;
  const modules = join(isGlobal ? root : folder, 'node_modules');
  const drivers = ['better-sqlite3', 'better-sqlite3-node20'];
  for (const path of drivers.map((name) => join(modules, name)).filter(existsSync)) {
    renameSync(path, `${path}-aside`);
    onTestFinished(() => renameSync(`${path}-aside`, path));
  }
  const { stdout, stderr } = await run(folder, bin, ['solve', 'in.txt', '-k', '3', '--json']);
  const runId = HAS_NODE_SQLITE ? expect.any(Number) : null;
  expect(JSON.parse(stdout)).toMatchObject({ value: 9, runId });
  expect(stderr).toMatch(
    HAS_NODE_SQLITE
      ? /^(Note: .*\n)*$/
      : /could not be saved.*better-sqlite3.*Install Densek again/,
  );
});

it.runIf(isGlobal)('refuses an install from git that would leave a broken link', async () => {
  const prefix = join(scratch.path, 'refused');
  const installing = run(scratch.path, 'npm', ['install', '--global', '--prefix', prefix, gitUrl]);
  await expect(installing).rejects.toThrow('add --install-links');
});
