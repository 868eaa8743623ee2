/** Launchers such as npx pass on a Ctrl-C that we also got ourselves: that is not a second one. */
const REPEAT_MILLISECONDS = 1000;

/** Calls `cancel` at Ctrl-C; a later Ctrl-C ends the process. Returns a function that undoes this. */
export function onInterrupt(cancel: () => void): () => void {
  let wasInterrupted = false;
  const stopListening = (): void => void process.off('SIGINT', listener);
  const listener = (): void => {
    wasInterrupted = true;
    cancel();
    setTimeout(stopListening, REPEAT_MILLISECONDS).unref();
  };
  process.on('SIGINT', listener);
  return () => {
    if (!wasInterrupted) stopListening();
  };
}
