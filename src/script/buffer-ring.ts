/** Holds the last few chunks in memory that is used again, since fresh pages cost more than the copy. */
export class BufferRing {
  private readonly rooms: Buffer[];

  constructor(count: number) {
    this.rooms = Array.from({ length: count }, () => Buffer.alloc(0));
  }

  /** A copy that lasts until `count` more have been made. */
  hold(chunk: Buffer): Buffer {
    const oldest = this.rooms.shift();
    const room =
      oldest !== undefined && oldest.length >= chunk.length ? oldest : Buffer.allocUnsafeSlow(chunk.length + 4096);
    this.rooms.push(room);
    return room.subarray(0, chunk.copy(room));
  }
}
