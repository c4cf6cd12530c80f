/** A text as one word of a command. For sh it is also safe in fish and tcsh unless it has a backslash or `!`. */
export function quoteWord(text: string, shell = 'sh'): string {
  if (/^[\w/][\w./:@+,-]*$/.test(text)) return text;
  return shell === 'fish' ? `'${text.replace(/['\\]/g, '\\$&')}'` : `'${text.replaceAll("'", `'\\''`)}'`;
}
