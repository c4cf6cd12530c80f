import type { Hist } from 'histx';

export const description = 'Mask every password, token and key, and keep the rest of the command';

export default (h: Hist): void => {
  h.entry = h.redact(h.entry);
};
