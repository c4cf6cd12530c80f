import type { Hist } from 'histx';

export const description = 'Drop each entry that holds a password, token or key';

export default (h: Hist): void => {
  if (h.secrets(h.entry).length > 0) h.print = false;
};
