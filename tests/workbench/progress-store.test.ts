import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holdsCode, parseProgress, withCode, withResetUndone, withVerdict } from '../../src/course/progress';
import type { ProgressStore } from '../../src/workbench/progress/store';
import { FakeStorage, openTab } from './fake-storage';

const key = 'await-lab:course:lesson/exercise';
const type = (tab: ProgressStore, code: string) => tab.update(key, (progress) => withCode(progress, code, 'starter'));
const stored = (storage: FakeStorage) => parseProgress(storage.getItem(key) ?? '');

test('a tab that takes over sets the other tab’s code aside once, and that tab is told', () => {
  const storage = new FakeStorage();
  const [first, second] = [openTab(storage), openTab(storage)];
  second.read(key);
  type(first, 'first');
  for (const code of ['s', 'se', 'second']) type(second, code);
  expect(stored(storage)).toMatchObject({ code: 'second', setAside: ['first'] });

  expect(first.read(key)).toMatchObject({ progress: { code: 'second' }, isOvertaken: true });
  first.update(key, withResetUndone);
  expect(first.read(key)).toMatchObject({ progress: { code: 'first', setAside: ['second'] }, isOvertaken: false });
});

test('one tab alone sets nothing aside, even across a reload', () => {
  const storage = new FakeStorage();
  type(openTab(storage), 'a');
  const reloaded = openTab(storage);
  for (const code of ['ab', 'abc']) type(reloaded, code);
  expect(stored(storage)).toMatchObject({ code: 'abc', setAside: [] });
});

test('however late two tabs hear of each other’s writes, they agree in the end and both keep their work', () => {
  const step = fc.record({ tab: fc.constantFrom(0, 1), action: fc.constantFrom('type', 'pass', 'send', 'hear') });
  const property = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
    // As in a browser: each tab has a copy, writes are put in one order, and a tab ignores those that its own will replace.
    const log: { from: number; text: string }[] = [];
    let front = 0;
    let isSolved = false;
    const tabs = [0, 1].map((index) => {
      const copy = new FakeStorage();
      const tab = {
        copy,
        store: openTab(copy, undefined, () => front === index),
        outbox: [] as string[],
        unheard: 0,
        heard: 0,
        typed: '',
      };
      copy.onWrite = (_, text) => {
        tab.outbox.push(text);
        tab.unheard++;
      };
      return tab;
    });
    const send = (from: number) => log.push(...tabs[from].outbox.splice(0, 1).map((text) => ({ from, text })));
    const hear = (index: number) => {
      const tab = tabs[index];
      const write = log[tab.heard];
      if (!write) return;
      tab.heard++;
      if (write.from === index) tab.unheard--;
      else if (tab.unheard === 0) tab.copy.items.set(key, write.text);
      tab.store.refresh(key);
    };

    steps.forEach(({ tab, action }, turn) => {
      if (action === 'send') send(tab);
      else if (action === 'hear') hear(tab);
      else if (action === 'pass') {
        isSolved = true;
        tabs[tab].store.update(key, (progress) => withVerdict(progress, progress.code ?? '', true));
      } else {
        front = tab;
        tabs[tab].typed = `code ${turn}`;
        type(tabs[tab].store, tabs[tab].typed);
      }
    });
    for (let round = 0; round < 100; round++) for (const act of [send, hear]) for (const tab of [0, 1]) act(tab);

    expect(tabs.map(({ outbox, heard }) => [outbox.length, heard])).toEqual(tabs.map(() => [0, log.length]));
    const [first, second] = tabs.map(({ store }) => store.read(key).progress);
    expect(first).toEqual(second);
    expect(first.solved).toBe(isSolved);
    for (const { typed } of tabs) if (typed) expect(holdsCode(first, typed), typed).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('work that does not fit follows the tab to the next page, and is saved once there is room', () => {
  const [storage, spare] = [new FakeStorage(), new FakeStorage()];
  storage.quota = 0;
  type(openTab(storage, spare), 'mine');
  expect(openTab(storage, spare).read(key)).toMatchObject({ progress: { code: 'mine' }, problem: 'full' });

  storage.quota = 1000;
  type(openTab(storage), 'theirs');
  expect(openTab(storage, spare).read(key).problem).toBeNull();
  expect(stored(storage)).toMatchObject({ code: 'mine', setAside: ['theirs'] });
  expect(spare.length).toBe(0);
});

test('with storage blocked, the page keeps the work', () => {
  const tab = openTab('blocked');
  type(tab, 'mine');
  tab.refresh();
  expect(tab.read(key)).toMatchObject({ progress: { code: 'mine' }, problem: 'blocked' });
  expect(tab.keys('await-lab:course:')).toEqual([key]);
});
