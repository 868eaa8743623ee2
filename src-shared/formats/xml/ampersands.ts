const MARK = /<!\[CDATA\[|<!--|&(?!(?:#\d{1,16}|#x[\da-fA-F]{1,16}|[A-Za-z_][\w.-]{0,40});)/g;
/** More than any mark above needs to be told apart. */
const LOOKAHEAD = 48;

/** Passes XML on, escaping each & that starts no reference, outside comments and CDATA. */
export class AmpersandMender {
  private pending = '';
  /** What ends the comment or CDATA section that the text is in. */
  private closer: string | undefined;

  constructor(
    private readonly write: (text: string) => void,
    private readonly onMended: () => void,
  ) {}

  push(chunk: string, isLast: boolean): void {
    const text = this.pending + chunk;
    const end = isLast ? text.length : text.length - LOOKAHEAD;
    let written = 0;
    let position = 0;
    while (position < end) {
      if (this.closer) {
        const found = text.indexOf(this.closer, position);
        if (found < 0) break;
        position = found + this.closer.length;
        this.closer = undefined;
        continue;
      }
      MARK.lastIndex = position;
      const mark = MARK.exec(text);
      if (!mark || mark.index >= end) break;
      position = MARK.lastIndex;
      if (mark[0] === '&') {
        this.write(`${text.slice(written, position)}amp;`);
        written = position;
        this.onMended();
      } else this.closer = mark[0] === '<!--' ? '-->' : ']]>';
    }
    position = Math.max(position, end);
    this.write(text.slice(written, position));
    this.pending = text.slice(position);
  }
}
