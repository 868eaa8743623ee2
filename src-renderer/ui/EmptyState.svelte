<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    text?: string;
    icon?: LucideIcon;
    /** Buttons that lead on from here. */
    children?: Snippet;
  }

  const { title, text, icon: Icon, children }: Props = $props();
</script>

<div class="empty">
  {#if Icon}<span class="symbol"><Icon size={20} /></span>{/if}
  <p class="title">{title}</p>
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="actions">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 4px;
    height: 100%;
    padding: 32px 24px;
    text-align: center;
  }

  .symbol {
    display: grid;
    margin-bottom: 8px;
    padding: 10px;
    border-radius: 50%;
    background: var(--hover);
    color: var(--text-muted);
  }

  p {
    max-width: 44ch;
    overflow-wrap: anywhere;
  }

  .title {
    font-size: 14px;
    font-weight: 600;
  }

  .actions {
    display: flex;
    gap: 8px;
    margin-top: 10px;
  }
</style>
