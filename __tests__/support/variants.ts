/** Variants of one behaviour that are each slow. `npm test` tries the first, and `npm run test:exhaustive` all. */
export function variants(rows) {
  return globalThis.IS_EXHAUSTIVE ? rows : rows.slice(0, 1);
}
