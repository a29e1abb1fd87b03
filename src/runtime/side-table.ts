const heldEntries = 1000;

/**
 * What one run knows about objects, without keeping more than a few of them alive. Weak maps alone are slow to collect,
 * which shows when a search makes thousands of short runs a second.
 */
export class SideTable<Entry> {
  private readonly held = new Map<object, Entry>();
  private weak: WeakMap<object, Entry> | undefined = undefined;

  get(object: object): Entry | undefined {
    return this.held.get(object) ?? this.weak?.get(object);
  }

  /** The object must not have an entry yet. */
  set(object: object, entry: Entry): void {
    if (this.held.size < heldEntries) {
      this.held.set(object, entry);
      return;
    }
    this.weak ??= new WeakMap();
    this.weak.set(object, entry);
  }
}
