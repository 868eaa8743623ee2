import { attempt } from './toasts.svelte';

/** Return it from an `$effect`: a result that comes after the effect has moved on is dropped. */
export function load<Result>(request: Promise<Result>, use: (result: Result) => void): () => void {
  let isWanted = true;
  attempt(async () => {
    const result = await request;
    if (isWanted) use(result);
  });
  return () => (isWanted = false);
}
