<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { attempt } from '../../app/toasts.svelte';
  import type { Pair } from '../canvas/stage';
  import { deleteEdges, setEdge } from '../editing/editor';
  import IconButton from '../../ui/IconButton.svelte';

  interface Props {
    pair: Pair;
    weight: number;
    /** Such as "the edge to B". */
    name: string;
    children: Snippet;
  }

  const { pair, weight, name, children }: Props = $props();

  async function reweigh(input: HTMLInputElement): Promise<void> {
    try {
      if (!Number.isFinite(input.valueAsNumber)) throw new Error('A weight must be a number.');
      await setEdge(pair, input.valueAsNumber);
    } catch (error) {
      input.valueAsNumber = weight;
      throw error;
    }
  }
</script>

<li>
  {@render children()}
  <input
    class="input figure"
    type="number"
    step="any"
    aria-label="Weight of {name}"
    value={weight}
    onchange={({ currentTarget }) => attempt(() => reweigh(currentTarget))}
  />
  <IconButton icon={X} label="Delete {name}" onclick={() => attempt(() => deleteEdges([pair]))} />
</li>

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 56px auto;
    align-items: center;
    gap: 2px;
  }

  input {
    height: 24px;
    padding: 0 6px;
    border-color: var(--line);
    text-align: right;
  }

  input::-webkit-inner-spin-button {
    display: none;
  }
</style>
