/** Keeps the last items of a stream. */
export class Latest<Item> {
  private items: Item[] = [];
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  add(item: Item): void {
    if (this.items.push(item) > this.limit * 2 + 16) this.items = this.list();
  }

  list(): Item[] {
    return this.items.slice(Math.max(0, this.items.length - this.limit));
  }
}
