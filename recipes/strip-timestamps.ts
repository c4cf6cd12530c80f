import type { Hist } from 'histx';

export const description = 'Remove the time and duration from every entry';

export default (h: Hist): void => {
  h.ts = undefined;
  h.duration = undefined;
};
