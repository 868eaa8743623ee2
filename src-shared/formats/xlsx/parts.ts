import { SaxesParser } from 'saxes';
import { InputError } from '../../errors';
import { checkLimit } from '../../network/limits';
import { ReadCancelledError } from '../types';
import type { ZipEntry } from '../zip/archive';

const MAX_PART_BYTES = 2_000_000_000;
const MAX_TEXT_LENGTH = 1_000_000;
const MAX_DEPTH = 100;

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix. `close` gets the text that precedes the end tag. */
export interface PartHandler {
  open?: (name: string, attributes: Attributes, parent: string | undefined) => void;
  close?: (name: string, text: string, parent: string | undefined) => void;
}

/** The XML files inside a workbook. */
export class Parts {
  constructor(
    private readonly entries: ZipEntry[],
    private readonly isCancelled?: () => boolean,
  ) {}

  async parse(path: string, handler: PartHandler, maxBytes = MAX_PART_BYTES): Promise<void> {
    const steps = this.stream(path, handler, maxBytes);
    while (!(await steps.next()).done);
  }

  /** Pauses after each piece, so that the caller can pass on what the handler has gathered. */
  async *stream(path: string, handler: PartHandler, maxBytes = MAX_PART_BYTES): AsyncGenerator {
    const entry = this.entries.find(({ name }) => name.toLowerCase() === path.toLowerCase());
    if (!entry) throw new InputError(`The workbook is damaged: its part ${path} is missing.`);
    checkLimit(entry.size, maxBytes, `bytes in ${path}`);
    const parser = new SaxesParser();
    const stack: string[] = [];
    let text = '';
    let sinceTag = 0;
    parser.on('error', ({ message }) => {
      throw new InputError(`The workbook is damaged at ${path}:${message}`);
    });
    parser.on('opentag', ({ name, attributes }) => {
      const localName = name.slice(name.indexOf(':') + 1);
      handler.open?.(localName, attributes, stack.at(-1));
      checkLimit(stack.push(localName), MAX_DEPTH, 'levels of nesting');
      text = '';
      sinceTag = 0;
    });
    parser.on('text', (piece) => (text += piece));
    parser.on('cdata', (piece) => (text += piece));
    parser.on('closetag', () => {
      const name = stack.pop() ?? '';
      handler.close?.(name, text, stack.at(-1));
    });
    const decoder = new TextDecoder();
    for await (const chunk of entry.open()) {
      if (this.isCancelled?.()) throw new ReadCancelledError();
      checkLimit((sinceTag += chunk.length), MAX_TEXT_LENGTH, 'bytes in a cell');
      parser.write(decoder.decode(chunk, { stream: true }));
      yield;
    }
    parser.close();
  }
}
