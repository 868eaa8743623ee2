import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { csvLines } from '../../src-shared/writers/tables/csv';
import type { Sheet } from '../../src-shared/writers/tables/sheet';
import { xlsxChunks } from '../../src-shared/writers/tables/xlsx';
import { worksheetLines } from '../../src-shared/writers/tables/worksheet';

const sheet: Sheet = {
  name: 'A & B',
  header: ['=name', 'value'],
  rows: [
    ['=1+1', -2],
    ['@a,"b"', null],
    ['-5', 0.5],
    ['007\x07', 1],
  ],
};

it('guards formulas in CSV, but not numbers', () => {
  const lines = ["\ufeff'=name,value", "'=1+1,-2", `"'@a,""b""",`, '-5,0.5', '007\x07,1'];
  expect([...csvLines(sheet)]).toEqual(lines);
});

it('stores text as text in a workbook, and numbers as numbers', () => {
  const files = unzipSync(Buffer.concat([...xlsxChunks([sheet])]));
  const xml = strFromU8(files['xl/worksheets/sheet1.xml']);
  expect(xml).toMatch(/<c r="A2"[^>]* t="inlineStr"><is><t[^>]*>=1\+1</);
  expect(xml).toContain('<c r="B2"><v>-2</v></c>');
  expect(xml).toContain('>007_x0007_<');
  expect(strFromU8(files['xl/workbook.xml'])).toContain('name="A &amp; B"');
});

it('refuses a cell that Excel would cut', () => {
  const rows = [['x'.repeat(32_768)]];
  expect(() => [...xlsxChunks([{ ...sheet, rows }])]).toThrow(/too long for a cell/);
});

it('a column is as wide as its text, and rows made on demand all arrive', () => {
  function* rows() {
    for (let row = 0; row < 600; row++) yield ['x'.repeat(30), 'y'.repeat(200)];
  }
  const xml = [...worksheetLines({ name: 'T', header: ['a', 'b'], rows: rows() })].join('');
  expect(xml.match(/width="\d+"/g)).toEqual(['width="32"', 'width="80"']);
  expect(xml.match(/<row /g)).toHaveLength(601);
});
