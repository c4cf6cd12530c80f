import type { Hist, RecipeArgs } from 'histx';

export const description = 'Keep one copy of each command';
export const args: RecipeArgs = { keep: { description: 'which copy: last or first', default: 'last' } };

/** For each command, the index of the copy that stays. */
const keepers = new Map<string, number>();

export function begin(h: Hist): void {
  if (h.args.keep !== 'last' && h.args.keep !== 'first')
    throw new Error(`keep must be last or first, not "${h.args.keep}"`);
}

export function prepass(h: Hist): void {
  if (h.args.keep === 'last' || !keepers.has(h.entry)) keepers.set(h.entry, h.index);
}

export default (h: Hist): void => {
  if (keepers.get(h.entry) !== h.index) h.print = false;
};
