/** Pictures are laid out as wide as a phone, or for a wide board up to the size at which a desktop shows them. */
export const NARROW = 360;
export const WIDE = 600;
export const MARGIN = 14;

/** An opaque dark card, so that it looks the same on Discord's dark and light themes. */
export const COLOUR = {
  page: '#171a26',
  empty: '#1f2333',
  cell: '#2b3047',
  changed: '#1c4d40',
  text: '#eef0f8',
  muted: '#b7bed6',
  faint: '#7f87a6',
  focus: '#5fd4ff',
  good: '#6ee7b0',
  bad: '#ff7b86',
  trail: '#ffc56b',
} as const;

/** Tints for heat, which is how often a place ran: from once to most often. Light text is readable on all of them. */
export const HEAT = ['#40384c', '#533a47', '#683c3e', '#7e3d30', '#96401c'] as const;

/**
 * The index in `HEAT` for a place that ran `count` times, or -1 for never. The scale is logarithmic, because one inner
 * loop would make everything else look cold.
 */
export function heatLevel(count: number, hottest: number): number {
  return count === 0 ? -1 : Math.round((Math.log(count) / Math.log(Math.max(hottest, 8))) * (HEAT.length - 1));
}

export function heatColour(count: number, hottest: number): string | undefined {
  return HEAT[heatLevel(count, hottest)];
}
