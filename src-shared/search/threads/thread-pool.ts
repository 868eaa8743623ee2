import { range } from '../../linalg/vectors';
import { Workspace } from '../../linalg/workspace';
import type { KernelSubproblem } from '../relaxation/subproblem';
import type { HelperThread, Threads } from './protocol';

/** For all threads of a solve. The frontier and the network come on top. */
const MEMORY_BYTES = 1.5e9;
const THREAD_BYTES = 60e6;
/** For each entry of a kernel's matrix: the iteration, its proof, and subproblems in transit. */
const ENTRY_BYTES = 52;

/** What the solver's thread knows of a helper. */
export interface HelperState {
  thread: HelperThread;
  /** No other helper of the pool has it, so it can name a place in the shared memory. */
  number: number;
  /** A `busy` one is starting, or dropping an earlier kernel. */
  state: 'busy' | 'ready' | 'working';
  /** The subproblem in its hands, and then the one that it will take next. */
  held: KernelSubproblem[];
  hasBounded: boolean;
  /** The last that it was told. */
  cutoff: number;
  /** In seconds of the dispatcher. */
  lastHeard: number;
}

export interface ThreadPoolSettings {
  /** The most helpers, which leaves out the solver's own thread. */
  size: number;
  /** A solve that is over by then starts no thread. */
  startSeconds?: number;
  /** A helper that holds work and says nothing for this long is taken for dead. */
  silenceSeconds?: number;
}

/** The helpers of a thread that solves. They start as they are needed, and serve one kernel after another. */
export class ThreadPool {
  readonly helpers = new Set<HelperState>();
  readonly silenceSeconds: number;
  private readonly startSeconds: number;
  size: number;
  private mostBounding = Infinity;
  private shared: Workspace | undefined;

  constructor(
    readonly threads: Threads,
    { size, startSeconds = 0.2, silenceSeconds = 5 }: ThreadPoolSettings,
  ) {
    this.size = size;
    this.startSeconds = startSeconds;
    this.silenceSeconds = silenceSeconds;
  }

  /**
   * The memory in which helpers take part in products. There is one for all solves, since shared
   * memory is freed only when every thread has collected its garbage, and it prompts none to do so.
   */
  get workspace(): Workspace {
    return (this.shared ??= new Workspace(this.size));
  }

  /** Limits the helpers that take subproblems. Taking part in products needs no memory. */
  makeRoom(kernelSize: number): void {
    const affordable = Math.floor(MEMORY_BYTES / (THREAD_BYTES + ENTRY_BYTES * kernelSize ** 2));
    // A thread keeps its memory, so the limit never rises again.
    this.mostBounding = Math.max(0, Math.min(this.mostBounding, affordable - 1));
    for (const helper of this.bounding.slice(this.mostBounding)) this.remove(helper);
  }

  /** Whether there is memory for this helper to work on subproblems. */
  mayBound(helper: HelperState): boolean {
    return helper.hasBounded || this.bounding.length < this.mostBounding;
  }

  private get bounding(): HelperState[] {
    return [...this.helpers].filter(({ hasBounded }) => hasBounded);
  }

  /** Starts one more helper if there are fewer than `wanted`, `seconds` into the solve. */
  grow(wanted: number, seconds: number): void {
    if (seconds < this.startSeconds || this.helpers.size >= Math.min(wanted, this.size)) return;
    const taken = new Set([...this.helpers].map(({ number }) => number));
    const [number] = range(this.size).filter((each) => !taken.has(each));
    try {
      const thread = this.threads.start();
      this.helpers.add({
        thread,
        number,
        state: 'busy',
        held: [],
        hasBounded: false,
        cutoff: NaN,
        lastHeard: 0,
      });
    } catch {
      // The system has no more threads to give, and the solve needs none.
      this.size = this.helpers.size;
    }
  }

  /** It is not replaced, since what ended it would end the next. */
  dismiss(helper: HelperState): void {
    this.remove(helper);
    this.size--;
  }

  close(): void {
    for (const helper of this.helpers) this.dismiss(helper);
  }

  private remove(helper: HelperState): void {
    helper.thread.end();
    this.helpers.delete(helper);
  }
}
