import { MediaQuery } from 'svelte/reactivity';
import { bridge } from './client';

const STORAGE_KEY = 'densek.theme';

/** Follows the system until the user chooses. */
class Theme {
  private readonly systemIsDark = new MediaQuery('prefers-color-scheme: dark');
  private choice = $state(localStorage.getItem(STORAGE_KEY));

  get name(): 'light' | 'dark' {
    const isDark = this.choice ? this.choice === 'dark' : this.systemIsDark.current;
    return isDark ? 'dark' : 'light';
  }

  toggle(): void {
    this.choice = this.name === 'dark' ? 'light' : 'dark';
    localStorage.setItem(STORAGE_KEY, this.choice);
    bridge.setFrameTheme?.(this.name);
  }
}

export const theme = new Theme();
