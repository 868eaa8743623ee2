import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { gunzip } from '../../src-main/files/gunzip';
import { readNetwork } from '../../src-shared/formats/read';
import { ReadCancelledError } from '../../src-shared/formats/types';
import { edgesOf, noticeKinds, read, refusal } from './reading';

const TEXT = 'from,to\nZoë,José\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const LONG_PATH = Array.from({ length: 20_000 }, (_, i) => `${i} ${i + 1}\n`).join('');

test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`), []],
  ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`), []],
  ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16(), []],
  ['UTF-16 without one', utf16(TEXT), []],
  ['Windows-1252', latin1(TEXT), ['assumed-encoding']],
  ['gzip of two members', Buffer.concat([gzipSync('from,to\n'), gzipSync('Zoë,José\n')]), []],
])('reads %s', async (_, bytes, kinds) => {
  const result = await read(bytes);
  expect([edgesOf(result), noticeKinds(result)]).toEqual(['José-Zoë:1', kinds]);
});

test('a stray byte leaves the UTF-8 around it intact', async () => {
  const result = await read(Buffer.concat([latin1('from,to\n\xe9,b\n'), Buffer.from('Zoë,b\n')]));
  expect([edgesOf(result), noticeKinds(result)]).toEqual(['Zoë-b:1 b-é:1', ['assumed-encoding']]);
});

test('reads the letters that Windows-1252 has and Latin-1 lacks', async () => {
  expect(edgesOf(await read(latin1('\x8a \x80\n')))).toBe('Š-€:1');
});

test('--encoding names a code page', async () => {
  expect(edgesOf(await read(latin1('\xe0 \xe1\n'), { encoding: 'windows-1251' }))).toBe('а-б:1');
  expect(await refusal(read(TEXT, { encoding: 'runes' }))).toMatch(/"runes" is unknown/);
});

test.each([
  ['nothing', '', 'The file is empty.'],
  ['white space', '\uFEFF \r\n\n', 'The file is empty.'],
  ['gzip of nothing', gzipSync(''), 'The file is empty.'],
  ['binary data', Buffer.from([0x7f, 69, 76, 70, 2, 1, 1, 0, 0]), 'The file is binary, not text.'],
  ['cut gzip', gzipSync(LONG_PATH).subarray(0, 9000), 'The gzip data is damaged or cut short.'],
  ['zip', 'PK\x03\x04', 'The zip archive or workbook is damaged or cut short.'],
])('refuses %s in one sentence', async (_, content, sentence) => {
  expect(await refusal(read(content))).toBe(`file: ${sentence}`);
});

test.each([
  ['plain', Buffer.from(LONG_PATH)],
  ['gzipped', gzipSync(LONG_PATH)],
])('reports progress up to the size of a %s file', async (_, bytes) => {
  const seen: number[] = [];
  const source = { name: 'file', chunks: [bytes] };
  const { network } = await readNetwork(
    { ...source, gunzip },
    {},
    { onProgress: (p) => seen.push(p.bytesRead) },
  );
  expect(network.weights).toHaveLength(20_000);
  expect(seen.length).toBeGreaterThan(1);
  expect(seen.at(-1)).toBe(bytes.length);
});

test('stops and closes an endless source when cancelled', async () => {
  let served = 0;
  let isClosed = false;
  function* chunks() {
    try {
      for (; ; served++) yield Buffer.from(LONG_PATH);
    } finally {
      isClosed = true;
    }
  }
  const source = { name: 'file', chunks: chunks() };
  const reading = readNetwork({ ...source, gunzip }, {}, { isCancelled: () => served > 1 });
  await expect(reading).rejects.toBeInstanceOf(ReadCancelledError);
  expect(isClosed).toBe(true);
});
