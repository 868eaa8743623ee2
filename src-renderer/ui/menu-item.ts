import type { LucideIcon } from '@lucide/svelte';

export interface MenuItem {
  label: string;
  run: () => void;
  icon?: LucideIcon;
  disabled?: boolean;
  /** Draws a line above it. */
  startsGroup?: boolean;
  tone?: 'bad';
}
