const SLOT_WORDS = 3;

/**
 * Gives each distinct text a number chosen by the caller, in twelve bytes a slot and without keeping the text.
 * Texts are told apart by a 64-bit hash: among a million, two share one about once in twenty million histories.
 */
export class DistinctTexts {
  size = 0;
  private slots = new Int32Array(1024 * SLOT_WORDS);
  private mask = 1023;
  private readonly assign: (text: string) => number;

  constructor(assign: (text: string) => number) {
    this.assign = assign;
  }

  get(text: string): number {
    let low = 0x811c9dc5 | 0;
    let high = text.length;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      low = Math.imul(low ^ code, 0x01000193);
      high = (Math.imul(high, 0x5bd1e995) + (low >>> 11)) | 0;
    }
    // A `low` of 0 marks an empty slot.
    low |= 1;
    const slot = this.findSlot(low, high);
    if (this.slots[slot] !== 0) return this.slots[slot + 2] ?? 0;
    const value = this.assign(text);
    this.fill(slot, low, high, value);
    if (++this.size * 1.5 > this.mask) this.grow();
    return value;
  }

  private findSlot(low: number, high: number): number {
    const { slots, mask } = this;
    for (let index = (Math.imul(high ^ low, 0x9e3779b1) >>> 5) & mask; ; index = (index + 1) & mask) {
      const slot = index * SLOT_WORDS;
      if (slots[slot] === 0 || (slots[slot] === low && slots[slot + 1] === high)) return slot;
    }
  }

  private fill(slot: number, low: number, high: number, value: number): void {
    this.slots[slot] = low;
    this.slots[slot + 1] = high;
    this.slots[slot + 2] = value;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    this.mask = this.mask * 2 + 1;
    for (let slot = 0; slot < old.length; slot += SLOT_WORDS) {
      const low = old[slot] ?? 0;
      const high = old[slot + 1] ?? 0;
      if (low !== 0) this.fill(this.findSlot(low, high), low, high, old[slot + 2] ?? 0);
    }
  }
}
