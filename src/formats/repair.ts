import type { Source } from './format.ts';
import { terminateRecord } from './format.ts';
import { findFormat } from './registry.ts';

/** Removes runs of NULs and adds a missing last line break, in byte strings that may end anywhere. */
export class Repairer {
  nulRuns = 0;
  endedLines = 0;
  private readonly source: Source;
  /** The last line so far, which may yet need an ending. */
  private lastLine = '';
  private isAfterNuls = false;

  constructor(source: Source) {
    this.source = source;
  }

  push(chunk: string): string {
    let repaired = '';
    for (const piece of chunk.split(/(\0+)/)) {
      if (piece.startsWith('\0')) {
        if (!this.isAfterNuls) this.nulRuns++;
        this.isAfterNuls = true;
      } else if (piece !== '') {
        repaired += this.addText(piece);
      }
    }
    return repaired;
  }

  finish(): string {
    return this.lastLine.endsWith('\n') && !this.isAfterNuls ? this.lastLine : this.endLine();
  }

  private addText(piece: string): string {
    // Without an ending, the record that the NULs cut short would swallow the one after them.
    const isLineWhole = !this.lastLine.endsWith('\n') && /^\r?\n/.test(piece);
    const ended = this.isAfterNuls && !isLineWhole ? this.endLine() : '';
    this.isAfterNuls = false;
    const text = this.lastLine + piece;
    const lastLineStart = text.length < 2 ? 0 : text.lastIndexOf('\n', text.length - 2) + 1;
    this.lastLine = text.slice(lastLineStart);
    return ended + text.slice(0, lastLineStart);
  }

  private endLine(): string {
    const ended = terminateRecord(findFormat(this.source.format), this.lastLine, this.source.layout);
    if (ended !== this.lastLine) this.endedLines++;
    this.lastLine = '';
    return ended;
  }
}
