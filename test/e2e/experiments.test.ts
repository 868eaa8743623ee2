import { expect, it, onTestFinished } from 'vitest';
import { BROWSER_PATH } from './browser';
import { checkAccessibility, pickFile, startApp } from './harness';

it.skipIf(!BROWSER_PATH)('builds an experiment, and resumes it after a crash', async () => {
  const app = await startApp();
  onTestFinished(() => app.close());
  const { page } = app;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  // Too hard for any machine within the limit, so the experiment is still under way when killed.
  const settings = { nodes: 300, density: 0.5, seed: 1 };
  await app.call('createNetwork', { origin: { type: 'generated', settings }, name: 'Hard' });

  await button('Experiments').click();
  await button('New experiment').click();
  await page.getByText('Networks: tick at least one.').waitFor();
  await page.getByRole('checkbox', { name: 'Hard 300' }).check();
  await page.getByLabel('Group sizes').fill('2, 301');
  await page.getByText('301 is too large, since Hard has only 300 nodes').waitFor();
  expect(await button('Start experiment').isDisabled()).toBe(true);
  await page.getByLabel('Group sizes').fill('2..3, 60');
  await page.getByLabel('Time limit (seconds) of settings 1').fill('4');
  await page.getByText('This makes 3 runs.').waitFor();
  await checkAccessibility(page);
  await button('Start experiment').click();

  await page.getByText('2 of 3 runs done').waitFor();
  const [{ studyId }] = await app.call('listStudies', {});
  const before = (await app.call('getStudy', { studyId })).runs.slice(0, 2);
  await app.kill();
  await app.restart();
  await button('Resume').click();
  await button('Pause').click();
  await button('Resume').click();
  await page.getByText('3 of 3 runs done').waitFor();
  const { runs } = await app.call('getStudy', { studyId });
  expect(runs.map(({ status }) => status)).toEqual(['optimal', 'optimal', 'time-limit']);
  expect(runs.slice(0, 2)).toEqual(before);
  expect((await app.call('listRuns', { k: 2 })).total).toBe(1);
  expect(await page.getByRole('img', { name: 'Performance profile' }).count()).toBe(3);

  await button('k').click();
  await button('k').click();
  const sizes = page.locator('main tbody td:nth-child(2)');
  expect((await sizes.allInnerTexts()).map(Number)).toEqual([60, 3, 2]);
  await checkAccessibility(page);
  await page.getByRole('button', { name: 'Open Hard' }).last().press('Enter');
  await page.waitForFunction(
    (runId) => JSON.parse(localStorage.getItem('densek.place') ?? '{}').runId === runId,
    runs[0].runId,
  );

  await button('Experiments').click();
  await button('Actions for Experiment 1').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Export the plan' }).click();
  const planPath = await (await download).path();
  await button('Actions for Experiment 1').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await pickFile(page, () => button('Import a plan…').click(), planPath);
  await page.getByText('This makes 3 runs.').waitFor();
  expect(await page.getByLabel('Group sizes').inputValue()).toBe('2, 3, 60');
  expect(await page.getByLabel('Time limit (seconds) of settings 1').inputValue()).toBe('4');
});
