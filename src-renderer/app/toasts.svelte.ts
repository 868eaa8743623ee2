import { errorMessage } from '../../src-shared/errors';
import { ServiceError } from './client';

export interface Toast {
  message: string;
  /** A `bad` toast stays until it is dismissed. */
  tone?: 'bad';
  action?: { label: string; run: () => Promise<unknown> };
}

const VISIBLE_MILLISECONDS = 10_000;

class Toasts {
  list = $state.raw<Toast[]>([]);

  show(toast: Toast): void {
    const isRepeat = (old: Toast): boolean => !old.action && old.message === toast.message;
    this.list = [...this.list.filter((old) => !isRepeat(old)), toast];
    if (toast.tone !== 'bad') setTimeout(() => this.dismiss(toast), VISIBLE_MILLISECONDS);
  }

  /** Shows a message for as long as the work takes. */
  during<Result>(message: string, work: Promise<Result>): Promise<Result> {
    const toast = { message };
    this.list = [...this.list, toast];
    return work.finally(() => this.dismiss(toast));
  }

  dismiss(toast: Toast): void {
    this.list = this.list.filter((other) => other !== toast);
  }
}

export const toasts = new Toasts();

/** What to tell the user of an error: nothing, if they cancelled the work themselves. */
export function messageOf(error: unknown): string | undefined {
  if (error instanceof ServiceError && error.failure.kind === 'cancelled') return undefined;
  return errorMessage(error);
}

/** Starts something that the user asked for, and shows them its error if it fails. */
export function attempt(work: () => Promise<unknown>): void {
  work().catch((error: unknown) => {
    const message = messageOf(error);
    if (message !== undefined) toasts.show({ message, tone: 'bad' });
  });
}

/** Like `attempt`, as a function that does nothing while its last call is still at work. */
export function oneAtATime(work: () => Promise<unknown>): () => void {
  let isAtWork = false;
  return () => {
    if (isAtWork) return;
    isAtWork = true;
    attempt(() => work().finally(() => (isAtWork = false)));
  };
}
