import type { Hist } from 'histx';

export const description = 'Drop a bare ls, cd, pwd, exit, clear and the like';

const TRIVIAL = new Set('ls l ll la dir cd pwd exit logout quit clear cls reset history bg fg jobs'.split(' '));

export default (h: Hist): void => {
  if (TRIVIAL.has(h.entry.trim())) h.print = false;
};
