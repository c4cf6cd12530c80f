import type { Hist } from 'histx';

export const description = 'Mask MySQL and MariaDB passwords: -pX, --password=X, MYSQL_PWD, IDENTIFIED BY';

export default (h: Hist): void => {
  h.entry = h.redact(h.entry, { only: 'mysql' });
};
