/** Launchers such as npx pass on a signal that we also got ourselves: that is not a second one. */
const REPEAT_MILLISECONDS = 1000;

/** Calls `cancel` at Ctrl-C; a later Ctrl-C ends the process. Returns a function that undoes this. */
export function onInterrupt(
  cancel: () => void,
  signals: NodeJS.Signals[] = ['SIGINT'],
): () => void {
  let wasInterrupted = false;
  const stopListening = (): void => signals.forEach((signal) => process.off(signal, listener));
  const listener = (): void => {
    if (wasInterrupted) return;
    wasInterrupted = true;
    cancel();
    setTimeout(stopListening, REPEAT_MILLISECONDS).unref();
  };
  for (const signal of signals) process.on(signal, listener);
  return () => {
    if (!wasInterrupted) stopListening();
  };
}
