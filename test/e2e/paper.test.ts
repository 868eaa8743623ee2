import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { BROWSER_PATH } from './browser';
import { checkAccessibility, startApp } from './harness';

it.skipIf(!BROWSER_PATH)('runs, stops, keeps and saves the paper’s experiments', async () => {
  const app = await startApp();
  onTestFinished(() => app.close());
  const { page } = app;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const verdict = page.getByText('2 of 2 instances match');
  await button('The paper').click();
  await page.getByText('Check Densek against the paper').waitFor();
  await app.call('startPaper', { instances: ['P25-1', 'P25-2'] });
  await verdict.waitFor();
  expect(await page.getByRole('img', { name: 'Performance profile' }).count()).toBe(2);
  await checkAccessibility(page);

  await button('Run again').click();
  await button('Stop').click();
  await button('Run again').waitFor();
  await app.restart();
  await verdict.waitFor();

  const download = page.waitForEvent('download');
  await button('Save report').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('2 of 2 instances match');
});
