import type { Hist, RecipeArgs } from 'histx';

export const description = 'Keep only the last entries';
export const args: RecipeArgs = { count: { description: 'how many to keep' } };

let surplus = 0;

export function begin(h: Hist): void {
  if (!/^\d+$/.test(String(h.args.count))) throw new Error(`count must be a whole number, not "${h.args.count}"`);
  surplus = -Number(h.args.count);
}

export function prepass(): void {
  surplus++;
}

export default (h: Hist): void => {
  if (surplus-- > 0) h.print = false;
};
