/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
export const CATEGORY_COLORS = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#f0e442',
] as const;

/** For nodes that lack a value, or whose category is too rare for a colour of its own. */
export const NEUTRAL_COLOR = '#8b93a3';

/** For edges whose weight is below zero. */
export const NEGATIVE_COLOR = '#d55e00';

/** From low to high. Both ends show on a light and on a dark background. */
export const RAMP_COLORS = ['#0072b2', '#009e73', '#e69f00'] as const;

/** The colours of a picture that depend on its surroundings, each as `#rrggbb`. */
export interface Inks {
  background: string;
  text: string;
  muted: string;
  accent: string;
  good: string;
  bad: string;
}

/** For a picture in a file. */
export const PAPER_INKS: Inks = {
  background: '#ffffff',
  text: '#1a1e26',
  muted: '#596171',
  accent: CATEGORY_COLORS[0],
  good: '#0b6e4b',
  bad: '#b3261e',
};

/** The red, green and blue of a `#rrggbb`, each from 0 to 255. */
export function channelsOf(color: string): number[] {
  return [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16));
}

/** The colour that lies `share` of the way from one `#rrggbb` to another. */
export function mix(from: string, to: string, share: number): string {
  const highs = channelsOf(to);
  const channels = channelsOf(from).map((low, at) => Math.round(low + (highs[at] - low) * share));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** The palette comes round again darker, and then lighter. */
export function categoryColor(rank: number): string {
  const color = CATEGORY_COLORS[rank % CATEGORY_COLORS.length];
  const round = Math.floor(rank / CATEGORY_COLORS.length) % 3;
  return round === 0 ? color : mix(color, round === 1 ? '#30264f' : '#ffffff', 0.33);
}

/** By rank. A group has the colour of the outermost one that holds it. */
export function groupColors(
  groups: { rank: number; parent: number | null }[],
): Record<number, string> {
  const parents = new Map(groups.map(({ rank, parent }) => [rank, parent]));
  const outermost = groups.filter(({ parent }) => parent === null);
  const colors = new Map(outermost.map(({ rank }, index) => [rank, categoryColor(index)]));
  const colorOf = (rank: number): string => {
    const parent = parents.get(rank);
    return typeof parent === 'number' ? colorOf(parent) : (colors.get(rank) ?? NEUTRAL_COLOR);
  };
  return Object.fromEntries(groups.map(({ rank }) => [rank, colorOf(rank)]));
}

export function rampColor(share: number): string {
  const position = share * (RAMP_COLORS.length - 1);
  const step = Math.min(Math.floor(position), RAMP_COLORS.length - 2);
  return mix(RAMP_COLORS[step], RAMP_COLORS[step + 1], position - step);
}
