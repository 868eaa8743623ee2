// Two analysts, each from a file to what they hand on.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { checkAccessibility, dropFile, pickFile, startApp } from './harness';
import { cliqueOf, PATIENTLY, rowsOf } from './solving';

async function begin(name: string, content: string) {
  const app = await startApp();
  onTestFinished(() => app.close());
  await dropFile(app.page, { name, content });
  return { app, ...stepsOn(app.page, app.folder) };
}

function stepsOn(page: Page, folder: string) {
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  return {
    page,
    press,
    see: (text: string | RegExp) => page.getByText(text).first().waitFor(),
    column: (table: string, at: number) =>
      expect.poll(async () => (await rowsOf(page, table)).map((row) => row[at]), PATIENTLY),
    pick: (button: string, name: string, content: string) =>
      pickFile(page, () => press(button), { name, content }),
    async save(menu: string, item: string) {
      await press(menu);
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('menuitem', { name: item }).first().click(),
      ]);
      const path = join(folder, download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },
  };
}

const [first, second] = [[...'ABCDEF'], [...'UVWXY']];

it('a biologist goes from a STRING file to a figure and a project', async () => {
  const link = (score: number) => (pair: string) => `${pair.replace(/\w/g, '4932.Y$&')} ${score}`;
  const weak = first.flatMap((a) => second.map((b) => `${a} ${b}`));
  const links = [
    ...[...cliqueOf(...first), ...cliqueOf(...second)].map(link(900)),
    ...weak.map(link(400)),
  ];
  const { page, press, see, column, pick, save } = await begin(
    '4932.protein.links.txt',
    ['protein1 protein2 combined_score', ...links].join('\n'),
  );
  await page.getByLabel('Drop edges lighter than').fill('950');
  await page.keyboard.press('Tab');
  await see('11 nodes, 0 edges');
  await press('Import');

  await page.getByText('Names and gene sets').click();
  await pick(
    'Table of nodes…',
    'info.tsv',
    ['orf\tsymbol', ...[...first, ...second].map((id) => `Y${id}\tGEN${id}`)].join('\n'),
  );
  await see('11 of 11 nodes match');
  await checkAccessibility(page);
  await press('Add the table');
  await column('Nodes', 0).toContain('GENA');

  await press('Filter');
  await page.getByLabel('Drop edges lighter than').fill('700');
  await page.keyboard.press('Tab');
  await see('25 of 55 edges');
  await checkAccessibility(page);
  await press('Apply');
  await see('Filter: weight ≥ 700');

  await press('Find groups');
  await see('2 groups, all proven');
  await pick(
    'Gene sets…',
    'sets.gmt',
    [
      ['Proteasome', ...first],
      ['Exosome', ...second],
    ]
      .map(([name, ...ids]) => [name, '', ...ids.map((id) => `GEN${id}`)].join('\t'))
      .join('\n'),
  );
  await column('All groups', 1).toEqual(['Proteasome', 'Exosome']);
  await press('Exosome');
  await column('Members', 0).toHaveLength(5);
  await press('Rename the group');
  await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill('Mine');
  await page.keyboard.press('Enter');
  await page.getByRole('list', { name: 'Legend' }).getByText('Mine').waitFor();
  await checkAccessibility(page);
  expect(readFileSync(await save('Export', 'SVG'), 'utf8')).toMatch(/GENU[^]*Mine/);

  const project = await save('Actions for 4932.protein.links.txt', 'Save as a project');
  const colleague = await startApp();
  onTestFinished(() => colleague.close());
  await dropFile(colleague.page, project);
  const there = stepsOn(colleague.page, colleague.folder);
  await there.column('All groups', 1).toEqual(['Proteasome', 'Mine']);
  await there.see('Filter: weight ≥ 700');
});

it('a social scientist filters, edits, compares and reports', async () => {
  const ties = [...cliqueOf(...first), ...cliqueOf(...second), ...cliqueOf(...'mnopq'), 'A U'];
  const { page, press, see, column, pick, save } = await begin('ties.txt', ties.join('\n'));
  await press('Import');
  await page.getByText('Names and gene sets').click();
  await pick(
    'Table of nodes…',
    'staff.csv',
    [
      'id,department',
      ...[first, second, [...'mnopq']].flatMap((ids, at) => ids.map((id) => `${id},${at}`)),
    ].join('\n'),
  );
  await press('Add the table');
  await press('Find groups');
  await column('All groups', 1).toContain('department 2');

  await press('Filter');
  await page.getByLabel('Nodes by attribute').selectOption('department');
  for (const name of [/^0/, /^1/]) await page.getByRole('checkbox', { name }).check();
  await see('11 of 16 nodes');
  await press('Apply');
  await page
    .getByRole('table', { name: 'Nodes' })
    .getByRole('button', { name: 'B', exact: true })
    .click();
  await press('Delete selection');
  await see(/^10 nodes/);
  await press('Select from a list of names');
  await page.getByRole('textbox').fill('a c d e f u v w x y nobody');
  await see('1 name matched nothing');
  await press('Ask only among them');
  await press('Find groups');
  await see('2 groups, all proven');

  await press('History');
  await see('Filter: department is 0 or 1');
  await page.getByLabel('Select all on this page').check();
  await press('Compare');
  await column('How the groups relate', 0).toEqual(expect.arrayContaining(['Changed', 'The same']));
  await checkAccessibility(page);
  expect(readFileSync(await save('Report', 'Web page'), 'utf8')).toContain(
    'How the groups of the first two runs relate',
  );
  await press('History');
  await see('2 selected');
});
