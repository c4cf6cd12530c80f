import type { Hist, RecipeArgs } from 'histx';

export const description = 'Drop entries older than an age; undated ones stay';
export const args: RecipeArgs = { age: { description: 'such as 90d, 6mo or 2y' } };

let cutoff = 0;

export function begin(h: Hist): void {
  cutoff = h.ago(String(h.args.age));
}

export default (h: Hist): void => {
  if (h.ts !== undefined && h.ts < cutoff) h.print = false;
};
