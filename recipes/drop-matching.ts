import type { Hist, RecipeArgs } from 'histx';

export const description = 'Drop entries that match a regular expression';
export const args: RecipeArgs = { pattern: { description: 'a JavaScript regular expression, without slashes' } };

let pattern: RegExp;

export function begin(h: Hist): void {
  pattern = new RegExp(String(h.args.pattern));
}

export default (h: Hist): void => {
  if (pattern.test(h.entry)) h.print = false;
};
