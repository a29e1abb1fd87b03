/** A queue. An array's `shift` and a set's first entry both take time in proportion to a long one's length. */
export class Fifo<Item> {
  private items: (Item | undefined)[] = [];
  private head = 0;

  get first(): Item | undefined {
    return this.items[this.head];
  }

  add(item: Item): void {
    this.items.push(item);
  }

  take(): Item | undefined {
    if (this.head === this.items.length) return undefined;
    const item = this.items[this.head];
    this.items[this.head++] = undefined;
    if (this.head > 32 && this.head * 2 > this.items.length) {
      this.items = this.items.slice(this.head);
      this.head = 0;
    }
    return item;
  }

  *[Symbol.iterator](): Iterator<Item> {
    for (let index = this.head; index < this.items.length; index++) yield this.items[index] as Item;
  }
}
