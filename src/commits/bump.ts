export const BUMPS = ["none", "patch", "minor", "major"] as const;

export type Bump = (typeof BUMPS)[number];

/** What one label or message asks for, with the words that explain it. */
export interface Verdict {
  bump: Bump;
  why: string;
}

export function isHigher(bump: Bump, than: Bump): boolean {
  return BUMPS.indexOf(bump) > BUMPS.indexOf(than);
}

/** The first of the items with the highest bump. */
export function strongest<Item extends { bump: Bump }>(items: readonly (Item | undefined)[]): Item | undefined {
  return items.reduce((best, item) => (item && (!best || isHigher(item.bump, best.bump)) ? item : best), undefined);
}
