import type { LucideIcon } from '@lucide/svelte';
import BookOpen from '@lucide/svelte/icons/book-open';
import FlaskConical from '@lucide/svelte/icons/flask-conical';
import History from '@lucide/svelte/icons/history';
import House from '@lucide/svelte/icons/house';
import type { Page } from '../app/workspace.svelte';

/** The pages that the sidebar leads to. `App.svelte` says what each shows. */
export const PAGES: { page: Page; label: string; icon: LucideIcon }[] = [
  { page: 'welcome', label: 'Start', icon: House },
  { page: 'history', label: 'History', icon: History },
  { page: 'experiments', label: 'Experiments', icon: FlaskConical },
  { page: 'paper', label: 'The paper', icon: BookOpen },
];
