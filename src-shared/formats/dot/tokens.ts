import { malformedLine } from '../malformed-line';

/** Space and comments, a quoted string's start, an operator, or a bare name or numeral. */
const TOKEN =
  /(\s+|\/\/.*|#.*)|(\/\*|["<])|(--|->|[{}[\];,=:+])|-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?[\w\u0080-\uffff]*|[\w\u0080-\uffff]+/iy;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

/** The tokens of a DOT text, one at a time. */
export class DotTokens {
  /** `id`, `html`, `end`, or the operator or keyword itself. */
  kind = '';
  text = '';
  line = 1;
  private position = 0;
  private counted = 0;

  constructor(private readonly source: string) {
    this.advance();
  }

  is(...kinds: string[]): boolean {
    return kinds.includes(this.kind);
  }

  accept(...kinds: string[]): boolean {
    const found = kinds.includes(this.kind);
    if (found) this.advance();
    return found;
  }

  expect(kind: string): void {
    if (!this.accept(kind)) throw this.missing(`"${kind}"`);
  }

  /** A name or value, with `"a" + "b"` joined. */
  id(): string {
    let text = '';
    do {
      text += this.text;
      if (!this.accept('id', 'html')) throw this.missing('a name');
    } while (this.accept('+'));
    return text;
  }

  malformed(cause: string): Error {
    return malformedLine('DOT', this.line, cause);
  }

  private missing(what: string): Error {
    return this.malformed(
      this.is('end') ? 'the file ends before the graph is closed' : `${what} is missing`,
    );
  }

  private advance(): void {
    const { source } = this;
    for (;;) {
      while (this.counted < this.position) if (source[this.counted++] === '\n') this.line++;
      if (this.position >= source.length) return this.set('end', '');
      TOKEN.lastIndex = this.position;
      const match = TOKEN.exec(source);
      if (!match)
        throw this.malformed(`${JSON.stringify(source[this.position])} must be inside quotes`);
      const [text, blank, opening, operator] = match;
      this.position = TOKEN.lastIndex;
      if (opening === '/*')
        this.takeUntil(source.indexOf('*/', this.position) + 1 || -1, 'comment');
      else if (opening === '"') return this.set('id', this.takeString());
      else if (opening === '<') return this.set('html', this.takeHtml());
      else if (!blank)
        return this.set(operator ?? (KEYWORD.test(text) ? text.toLowerCase() : 'id'), text);
    }
  }

  private set(kind: string, text: string): void {
    this.kind = kind;
    this.text = text;
  }

  private takeString(): string {
    const { source } = this;
    let end = this.position;
    while (end < source.length && source[end] !== '"') end += source[end] === '\\' ? 2 : 1;
    return this.takeUntil(end, 'string').replace(/\\([^])/g, (pair, next: string) => {
      if (next === '\n') return '';
      return next === '"' ? next : pair;
    });
  }

  private takeHtml(): string {
    const { source } = this;
    let end = this.position;
    for (let depth = 1; end < source.length; end++) {
      if (source[end] === '<') depth++;
      else if (source[end] === '>' && --depth === 0) break;
    }
    return this.takeUntil(end, 'HTML label');
  }

  private takeUntil(end: number, what: string): string {
    if (end < 0 || end >= this.source.length) throw this.malformed(`the ${what} is never closed`);
    const text = this.source.slice(this.position, end);
    this.position = end + 1;
    return text;
  }
}
