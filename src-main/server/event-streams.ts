import type { Writable } from 'node:stream';
import type { AppEvent } from '../../src-shared/api';

/** A page that is this far behind is cut off, and catches up when it connects again. */
const MAX_BACKLOG_BYTES = 2 ** 23;

/** Sends each event to every page that listens, one a line. */
export class EventStreams {
  private readonly streams = new Set<Writable>();
  /** A hidden tab does not listen, and can look up all that it missed but these. */
  private readonly unheardWarnings = new Set<string>();

  add(stream: Writable): void {
    this.streams.add(stream);
    stream.on('close', () => this.streams.delete(stream));
    const messages = [...this.unheardWarnings];
    this.unheardWarnings.clear();
    for (const message of messages) this.send({ type: 'warning', message });
  }

  send(event: AppEvent): void {
    if (this.streams.size === 0 && event.type === 'warning') {
      this.unheardWarnings.add(event.message);
    }
    for (const stream of this.streams) {
      if (stream.writableLength > MAX_BACKLOG_BYTES) stream.destroy();
      else stream.write(`${JSON.stringify(event)}\n`);
    }
  }
}
