import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { xlsxChunks } from '../../src-shared/writers/tables/xlsx';
import { BROWSER_PATH } from './browser';
import { type App, checkAccessibility, dropFile, pickFile, startApp } from './harness';

const MARKUP = '<img src=x onerror=alert(1)>';
const SCORES = `from,to,score,year\n${MARKUP},b,0.9,2001\nb,c,0.5,2002\nc,d,0.1,2003\nd,d,1,2004\n`;

describe.skipIf(!BROWSER_PATH)('importing', { timeout: 60_000 }, () => {
  let app: App;
  beforeAll(async () => void (app = await startApp()), 60_000);
  afterAll(() => app.close());

  const dialog = () => app.page.getByRole('dialog');
  const button = (name: string) => app.page.getByRole('button', { name, exact: true });
  const sidebar = () => app.page.getByRole('navigation', { name: 'Workspace' });
  const pressOpen = () => app.page.keyboard.press('ControlOrMeta+o');
  const networks = () => app.call('listNetworks', {});

  async function createdBy(action: () => Promise<void>) {
    const before = (await networks()).map(({ networkId }) => networkId);
    await action();
    await button('Start').and(app.page.locator('[aria-current=false]')).waitFor();
    await dialog().waitFor({ state: 'detached' });
    await button('Start').click();
    return (await networks()).find(({ networkId }) => !before.includes(networkId))!;
  }

  test('opens an example with one click', async () => {
    const karate = app.page.getByRole('region', { name: 'Examples' }).getByText(/karate/i);
    await karate.first().waitFor();
    await checkAccessibility(app.page);
    const { current } = await createdBy(() => karate.first().click());
    expect(current).toMatchObject({ nodes: 34, edges: 78 });
  });

  test('adds a table of nodes', async () => {
    await dropFile(app.page, { name: 'pairs.csv', content: 'from,to\nx1,x2\nx2,x3\n' });
    await dialog().getByText('3 nodes, 2 edges').waitFor();
    const table = { name: 'nodes.csv', content: 'Id,Label\nx1,One\nx2,Two\n' };
    await pickFile(app.page, () => button('Add a table of nodes').click(), table);
    await dialog().getByText('2 of 3 nodes matched').waitFor();
    await checkAccessibility(app.page);
    const { provenance } = await createdBy(() => button('Import').click());
    expect(provenance.nodeTable?.name).toBe('nodes.csv');
  });

  test('previews a dropped file, and stores it with the roles and threshold chosen', async () => {
    await dropFile(app.page, { name: 'scores.csv', content: SCORES });
    await dialog().getByText('4 nodes, 3 edges').waitFor();
    await dialog().getByRole('cell', { name: MARKUP }).waitFor();
    expect(await dialog().locator('img').count()).toBe(0);
    expect(await dialog().getByLabel('Role of score').inputValue()).toBe('weight');
    expect(await dialog().getByLabel('Guesses and notices').innerText()).toMatch(/score/);
    await checkAccessibility(app.page);

    await dialog().getByLabel('Role of year').selectOption('Weight');
    await dialog().getByText('2,003', { exact: true }).waitFor();
    await dialog().getByLabel('Drop edges lighter than').fill('2002');
    await app.page.keyboard.press('Tab');
    await dialog().getByText('4 nodes, 2 edges').waitFor();
    await createdBy(async () => {
      await button('Import').click();
      await app.page.getByText('Filter: weight ≥ 2,002').waitFor();
      await app.page.getByText('4 nodes, 2 edges', { exact: true }).waitFor();
    });
  });

  test('offers the other reading of a doubtful table, and projects two kinds of node', async () => {
    await dropFile(app.page, {
      name: 'flows.csv',
      content: 'user,film,liking\n1,1,0.5\n2,1,1.5\n3,2,2.5\n',
    });
    await dialog().getByRole('alert').getByText('"liking" could well hold the weights').waitFor();
    await checkAccessibility(app.page);
    await button('Read it that way').click();
    await dialog().getByRole('alert').waitFor({ state: 'detached' });
    expect(await dialog().getByLabel('Role of liking').inputValue()).toBe('weight');
    await dialog().getByText('5 nodes, 3 edges').waitFor();
    await dialog().getByText('More reading options').click();
    await dialog().getByLabel('Keep one kind').selectOption('source');
    await dialog().getByText('3 nodes, 1 edge').waitFor();
    await button('Cancel').click();
  });

  test('names the line of a file that cannot be read, and stores nothing', async () => {
    const before = await networks();
    const content = 'graph [\n node [ id 1 ]\n node [ id 2 label "open ]\n';
    await dropFile(app.page, { name: 'broken.gml', content });
    expect(await dialog().getByRole('alert').innerText()).toMatch(/line 3 is never closed/);
    expect(await button('Import').isDisabled()).toBe(true);
    await checkAccessibility(app.page);
    await app.page.keyboard.press('Escape');
    await dialog().waitFor({ state: 'detached' });
    expect(await networks()).toEqual(before);
  });

  test('takes pasted cells, and keeps a name with markup as text', async () => {
    await app.page.evaluate(() => navigator.clipboard.writeText('a\tb\nb\tc\n'));
    await app.page.keyboard.press('ControlOrMeta+v');
    await dialog().getByLabel('Name of the network').fill(MARKUP);
    const { name, current } = await createdBy(() => button('Import').click());
    expect([name, current.edges]).toEqual([MARKUP, 2]);
    await sidebar().getByText(MARKUP).waitFor();
    expect(await app.page.locator('img[src=x]').count()).toBe(0);
  });

  test('picks a file by its shortcut, and applies a reading option', async () => {
    await pickFile(app.page, pressOpen, { name: 'twice.txt', content: 'a b 2\nb a 3\n' });
    await dialog().getByText('More reading options').click();
    await dialog().getByLabel('Repeated pairs').selectOption('Add the weights');
    const { current } = await createdBy(() => button('Import').click());
    expect(current).toMatchObject({ edges: 1, totalWeight: 5 });
  });

  test('keeps its file input through a garbage collection, until the choice is made', async () => {
    // Playwright's handle of an open chooser would keep the input, so none is opened.
    const watched = await app.page.evaluateHandle(() => {
      const inputs: WeakRef<HTMLInputElement>[] = [];
      HTMLInputElement.prototype.click = function () {
        inputs.push(new WeakRef(this));
        Reflect.deleteProperty(HTMLInputElement.prototype, 'click');
      };
      return inputs;
    });
    await pressOpen();
    await app.page.requestGC();
    const cancel = ([input]: WeakRef<HTMLInputElement>[]) =>
      input.deref()?.dispatchEvent(new Event('cancel'));
    expect(await watched.evaluate(cancel)).toBe(true);
    expect(await app.page.locator('input[type=file]').count()).toBe(0);
  });

  test('reads the sheet of a workbook that is chosen', async () => {
    const header = ['from', 'to'];
    const sheets = [
      { name: 'Before', header, rows: [['a', 'b']] },
      {
        name: 'After',
        header,
        rows: [
          ['a', 'b'],
          ['b', 'c'],
        ],
      },
    ];
    const content = Buffer.concat([...xlsxChunks(sheets)]);
    await pickFile(app.page, pressOpen, { name: 'years.xlsx', content });
    await dialog().getByRole('combobox', { name: 'Sheet' }).selectOption('After');
    await dialog().getByText('3 nodes, 2 edges').waitFor();
    const { current, provenance } = await createdBy(() => button('Import').click());
    expect([current.edges, provenance.options?.sheet]).toEqual([2, 'After']);
  });

  test('generates a network with a planted group', async () => {
    await button('Random network…').click();
    await dialog().getByLabel('Nodes').fill('20');
    await dialog().getByLabel('Chance of an edge').fill('0');
    await dialog().getByLabel('Size of the group').fill('5');
    await dialog().getByLabel('Chance inside it').fill('1');
    await checkAccessibility(app.page);
    const { current } = await createdBy(() => button('Generate').click());
    expect(current).toMatchObject({ nodes: 20, edges: 10 });
  });

  test('renames a network, and deletes it with undo', async () => {
    const { name, networkId } = await createdBy(() => button('Blank canvas').click());
    await button(`Actions for ${name}`).click();
    await app.page.getByRole('menuitem', { name: 'Rename' }).click();
    await dialog().getByLabel('Name', { exact: true }).fill('Sketch');
    await app.page.keyboard.press('Enter');
    await button('Actions for Sketch').click();
    await app.page.getByRole('menuitem', { name: 'Delete' }).click();
    await sidebar().getByText('Sketch').waitFor({ state: 'detached' });
    await app.page.getByLabel('Messages').getByRole('button', { name: 'Undo' }).click();
    await sidebar().getByText('Sketch').waitFor();
    expect(await networks()).toContainEqual(expect.objectContaining({ networkId, name: 'Sketch' }));
  });
});
