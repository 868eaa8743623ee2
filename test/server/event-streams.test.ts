import { PassThrough } from 'node:stream';
import { expect, it } from 'vitest';
import { EventStreams } from '../../src-main/server/event-streams';

it('keeps the warnings that no page heard for the next one', () => {
  const events = new EventStreams();
  events.send({ type: 'history' });
  events.send({ type: 'warning', message: 'Full' });
  const pages = [new PassThrough(), new PassThrough()];
  for (const page of pages) events.add(page);
  expect(JSON.parse(pages[0].read())).toEqual({ type: 'warning', message: 'Full' });
  expect(pages[1].read()).toBeNull();
});

it('cuts off a page that reads nothing, and no other', () => {
  const events = new EventStreams();
  const [frozen, reading] = [new PassThrough(), new PassThrough()];
  for (const page of [frozen, reading]) events.add(page);
  for (let sent = 0; sent < 12; sent++) {
    events.send({ type: 'warning', message: 'x'.repeat(2 ** 20) });
    reading.read();
  }
  expect([frozen.destroyed, reading.destroyed]).toEqual([true, false]);
});
