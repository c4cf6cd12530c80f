import type { Span } from '../syntax/tree.ts';

/** `critical` is a vendor's own shape, `high` a place where a secret goes, `low` a guess. */
export type Confidence = 'critical' | 'high' | 'low';

export interface Rule {
  name: string;
  confidence: Confidence;
  /**
   * A command that the rule redacts, with its secret between « and ».
   * `{a20}` stands for 20 letters and digits; likewise `h` is hex, `d` digits and `u` upper case and digits.
   */
  example: string;
  /** The place never takes a file, so a value that looks like a path is the secret all the same. */
  takesNoFile?: boolean;
}

export interface Match {
  rule: Rule;
  /** The secret's characters. There are several pieces where it crosses from one kind of quotes into another. */
  pieces: Span[];
}

export const MASK = '******';
