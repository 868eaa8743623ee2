/** Runs `work` one at a time, so that answers come in order and a burst of calls costs two. */
export function coalesce(work: () => Promise<void>): () => Promise<void> {
  let isStale = false;
  let running: Promise<void> | undefined;
  async function runUntilFresh(): Promise<void> {
    try {
      while (isStale) {
        isStale = false;
        await work();
      }
    } finally {
      running = undefined;
    }
  }
  return () => {
    isStale = true;
    return (running ??= runUntilFresh());
  };
}
