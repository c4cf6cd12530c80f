/** The same text in memory of its own: V8 keeps a whole chunk alive for as long as any slice of it is. */
export function detach(text: string): string {
  // `join` makes a flat copy, but only of two pieces or more.
  return [text.slice(0, 1), text.slice(1)].join('');
}
