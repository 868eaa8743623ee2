import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { renderPdf } from '../../src-main/reports/pdf/pdf';
import { profileChart } from '../../src-shared/charts/profile';
import { textCells, type Block, type Figure } from '../../src-shared/reports/document';
import { findProgram } from '../support/find-program';

async function readBack(...blocks: Block[]) {
  const input = await renderPdf({ title: 'Yeast', subtitle: 'A test', blocks });
  // Cropped to the page, so that text beyond its edge counts as lost.
  const crop = ['-x', '0', '-y', '0', '-W', '560', '-H', '842'];
  const text = execFileSync('pdftotext', ['-layout', ...crop, '-', '-'], { input }).toString();
  return { text, pages: text.split('\f').slice(0, -1), source: Buffer.from(input).toString() };
}

function table(titles: string[], rows: string[][]): Block {
  const columns = titles.map((title) => ({ title }));
  return { type: 'table', label: '', columns, groups: [rows.map((row) => textCells(...row))] };
}

describe.skipIf(!findProgram('pdftotext'))('a PDF, read by pdftotext', () => {
  it.each(['Łódź-café', 'αβγ-Ωμέγα', 'Белок-Ёж', '<b>&amp;</b>', 'x∈S⇒y'])(
    'shows %s in text, tables and vector charts',
    async (label) => {
      const define: Figure['define'] = (size, colors) =>
        profileChart([{ label, ratios: [1, 2] }], size, colors);
      const { text, source } = await readBack(
        { type: 'callout', tone: 'good', text: label },
        { type: 'command', text: `densek solve '${label}'` },
        table(['Label'], [[label]]),
        { type: 'charts', figures: [{ caption: 'Profile', define }] },
      );
      expect(text.replaceAll(' ', '').split(label)).toHaveLength(5);
      expect(source).not.toContain('/Subtype /Image');
    },
  );

  it('gives the code of a character that no font has', async () => {
    expect((await readBack({ type: 'paragraph', text: 'a酵b' })).text).toContain('a[U+9175]b');
  });

  it('repeats the header of a long table, and numbers the pages', async () => {
    const labels = Array.from({ length: 120 }, (_, index) => `node${index}`);
    const rows = labels.map((label) => [label]);
    const { text, pages } = await readBack(table(['Member'], rows));
    expect(text.match(/node\d+/g)).toEqual(labels);
    expect(pages.length).toBeGreaterThan(1);
    pages.forEach((page, index) => {
      expect(page).toContain('Member');
      expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
    });
  });

  it('keeps a heading and its introduction on the page of their chart', async () => {
    const define: Figure['define'] = (size, colors) =>
      profileChart([{ label: 'Curve', ratios: [1, 2] }], size, colors);
    const { pages } = await readBack(
      ...Array<Block>(28).fill({ type: 'paragraph', text: 'Filler' }),
      { type: 'heading', text: 'Growth' },
      { type: 'paragraph', text: 'Introduction' },
      { type: 'charts', figures: [{ caption: 'Profile', define }] },
    );
    expect(pages[1]).toMatch(/Growth.*Introduction.*Curve/s);
  });

  it('loses nothing of long words, tall rows and wide or empty tables', async () => {
    const titles = Array.from({ length: 30 }, (_, index) => `column${index}`);
    const { text } = await readBack(
      { type: 'paragraph', text: 'Q'.repeat(300) },
      { type: 'command', text: 'X'.repeat(300) },
      table(['a', 'b'], [['Z'.repeat(4000), 'W'.repeat(200)]]),
      table(titles, [titles.map(() => 'J')]),
      table(['Nothing'], []),
    );
    const counts = [...'QXZW'].map((letter) => text.split(letter).length - 1);
    expect(counts).toEqual([300, 300, 4000, 200]);
    expect(new Set(text.match(/column\d+/g))).toEqual(new Set(titles));
    expect(text).toContain('Nothing');
  });
});
