/** The same text in memory of its own: V8 keeps a whole chunk alive for as long as any slice of it is. */
export function detach(text: string): string {
  // `join` gives a flat string, and gives a lone piece back as it is.
  return [text.slice(0, 1), text.slice(1)].join('');
}
