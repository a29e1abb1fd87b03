/** Holds one value per sequence of keys, which are compared by identity. */
export class Interner<Value> {
  private next: Map<unknown, Interner<Value>> | undefined;
  private value: Value | undefined;

  get(keys: readonly unknown[], create: () => Value): Value {
    let node: Interner<Value> = this;
    for (const key of keys) {
      node.next ??= new Map();
      let child = node.next.get(key);
      if (!child) {
        child = new Interner();
        node.next.set(key, child);
      }
      node = child;
    }
    node.value ??= create();
    return node.value;
  }
}
