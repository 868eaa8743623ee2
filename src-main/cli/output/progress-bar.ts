const REDRAW_MILLISECONDS = 200;
const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[K';

export interface Terminal {
  columns?: number;
  write: (text: string) => unknown;
}

/** One line, redrawn in place. The bar is the share of the file read, then of the time limit used. */
export class ProgressBar {
  private readonly timer = setInterval(() => this.draw(), REDRAW_MILLISECONDS).unref();
  private startedAt: number | undefined;
  private caption = 'Reading';
  private isVisible = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly limitSeconds?: number,
  ) {}

  startClock(): void {
    this.startedAt = performance.now();
    this.caption = '';
  }

  showReading(share: number): void {
    this.caption = `${drawBar(share)} Reading, ${Math.floor(100 * share)}%`;
  }

  setCaption(caption: string): void {
    this.caption = caption;
  }

  /** Makes room for other output; the next redraw comes below it. */
  clear(): void {
    if (this.isVisible) this.terminal.write(CLEAR_LINE);
    this.isVisible = false;
  }

  stop(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private draw(): void {
    // A line that wrapped could not be erased.
    const room = (this.terminal.columns || 80) - 1;
    this.terminal.write(CLEAR_LINE + `${this.clock()}${this.caption}`.slice(0, room));
    this.isVisible = true;
  }

  private clock(): string {
    if (this.startedAt === undefined || this.limitSeconds === undefined) return '';
    const seconds = (performance.now() - this.startedAt) / 1000;
    return `${drawBar(seconds / this.limitSeconds)} ${Math.floor(seconds)} s  `;
  }
}

function drawBar(share: number): string {
  const filled = Math.round(BAR_WIDTH * Math.min(1, share));
  return `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}]`;
}
