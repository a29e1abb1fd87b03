import { ProgressStore } from '../../src/workbench/progress/store';

export class FakeStorage {
  readonly items = new Map<string, string>();
  /** In characters of values. */
  quota = Number.POSITIVE_INFINITY;
  onWrite = (_key: string, _text: string) => {};

  get length() {
    return this.items.size;
  }
  key = (index: number) => [...this.items.keys()][index] ?? null;
  getItem = (key: string) => this.items.get(key) ?? null;
  removeItem = (key: string) => void this.items.delete(key);
  setItem(key: string, text: string) {
    const size = [...new Map([...this.items, [key, text]]).values()].join('').length;
    if (size > this.quota) throw new DOMException('No room.', 'QuotaExceededError');
    this.items.set(key, text);
    this.onWrite(key, text);
  }
}

export function openTab(storage: FakeStorage | 'blocked', spare = new FakeStorage(), isInFront = () => true) {
  const blocked = () => {
    throw new DOMException('Access is denied.', 'SecurityError');
  };
  return storage === 'blocked'
    ? new ProgressStore({ storage: blocked, spare: blocked, isInFront })
    : new ProgressStore({ storage: () => storage, spare: () => spare, isInFront });
}
