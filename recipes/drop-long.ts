import type { Hist, RecipeArgs } from 'histx';

export const description = 'Drop entries longer than a number of characters';
export const args: RecipeArgs = { max: { description: 'the longest entry to keep, in characters' } };

let max = 0;

export function begin(h: Hist): void {
  max = Number(h.args.max);
  if (!Number.isInteger(max) || max < 1) throw new Error(`max must be a whole number from 1 up, not "${h.args.max}"`);
}

export default (h: Hist): void => {
  // `length` counts an emoji twice.
  if (h.entry.length > max && [...h.entry].length > max) h.print = false;
};
