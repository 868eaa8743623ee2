import type { Inks } from '../../../src-shared/palette';

/** A canvas cannot use the theme's variables, so it needs their present values. */
export function readInks(): Inks {
  return {
    background: resolveColor('var(--canvas)'),
    text: resolveColor('var(--text)'),
    muted: resolveColor('var(--text-muted)'),
    accent: resolveColor('var(--accent)'),
    good: resolveColor('var(--good)'),
    bad: resolveColor('var(--bad)'),
  };
}

export function resolveColor(color: string): string {
  const variable = /^var\((.+)\)$/.exec(color)?.[1];
  if (!variable) return color;
  const value = getComputedStyle(document.documentElement).getPropertyValue(variable).trim();
  // The build shortens colours such as #ffffff.
  return value.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
}
