const PREFIX_BYTES = 8;

export interface Frame {
  header: string;
  body: Buffer;
}

/** What goes before a frame's body on the pipe between histx and its sandbox: two lengths, then the header. */
export function startFrame(header: string, bodyLength: number): Buffer {
  const start = Buffer.allocUnsafe(PREFIX_BYTES + Buffer.byteLength(header));
  start.writeUInt32LE(start.write(header, PREFIX_BYTES), 0);
  start.writeUInt32LE(bodyLength, 4);
  return start;
}

/** Returns a function that takes the pipe's bytes as they come, and calls `receive` for each whole frame. */
export function splitFrames(receive: (frame: Frame) => void): (bytes: Buffer) => void {
  let pieces: Buffer[] = [];
  let length = 0;
  let needed = PREFIX_BYTES;
  return (bytes) => {
    pieces.push(bytes);
    length += bytes.length;
    if (length < needed) return;
    let buffer = pieces.length === 1 ? bytes : Buffer.concat(pieces, length);
    for (needed = PREFIX_BYTES; buffer.length >= needed; needed = PREFIX_BYTES) {
      const bodyStart = PREFIX_BYTES + buffer.readUInt32LE(0);
      needed = bodyStart + buffer.readUInt32LE(4);
      if (buffer.length < needed) break;
      receive({ header: buffer.toString('utf8', PREFIX_BYTES, bodyStart), body: buffer.subarray(bodyStart, needed) });
      buffer = buffer.subarray(needed);
    }
    pieces = buffer.length === 0 ? [] : [buffer];
    length = buffer.length;
  };
}
