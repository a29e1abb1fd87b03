import { expect, test } from 'vitest';
import { noProgress, type Progress, progressKey } from '../../src/course/progress';
import { collectProgress, importProgress } from '../../src/workbench/progress/exchange';
import { readProgressFile, writeProgressFile } from '../../src/workbench/progress/progress-file';
import { FakeStorage, openTab } from './fake-storage';

const record = (fields: Partial<Progress>): Progress => ({ ...noProgress, ...fields });
const fileOf = (records: Record<string, Partial<Progress>>) => ({
  course: 'c',
  records: Object.entries(records).map(([id, fields]) => ({ id, progress: record(fields) })),
});
const file = fileOf({ 'a/b': { code: '// naïve 😀\r\n"\\', solved: true }, 'a/c': { moves: [1, 0] } });
const text = writeProgressFile(file, new Date(0));
const read = (content: string | Buffer) => readProgressFile(Buffer.from(content), 'c');

function browserWith(records: Record<string, Partial<Progress>>) {
  const storage = new FakeStorage();
  for (const [id, fields] of Object.entries(records))
    storage.setItem(progressKey('c', id), JSON.stringify(record(fields)));
  const store = openTab(storage);
  return { storage, store, progress: (id: string) => openTab(storage).read(progressKey('c', id)).progress };
}

test('version 1, as learners hold it, opens', () => {
  const held =
    '{"format":"await-lab-progress","version":1,"exportedAt":"2026-01-01T00:00:00.000Z","course":"c","records":[{"id":"a/b","progress":{"version":1,"code":"// mine","setAside":[],"prediction":null,"graded":null,"solved":true}}]}';
  expect(read(held)).toEqual({ file: fileOf({ 'a/b': { code: '// mine', solved: true } }) });
});

test.each([
  ['as written', text],
  ['with a byte order mark', `\ufeff${text}`],
  ['with Windows line ends', text.replaceAll('\n', '\r\n')],
  ['in a code page', Buffer.from(text, 'latin1')],
  ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['in UTF-16 without a mark', Buffer.from(text, 'utf16le')],
  ['in big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['reformatted', JSON.stringify(JSON.parse(text))],
])('a file gives the same records %s', (_, content) => expect(read(content)).toEqual({ file }));

test.each([
  [' \n', { kind: 'empty' }],
  ['class A { }', { kind: 'notProgress' }],
  ['null', { kind: 'notProgress' }],
  ['{"name":"package"}', { kind: 'notProgress' }],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47]), { kind: 'notProgress' }],
  [Buffer.from(JSON.stringify(JSON.parse(text)), 'latin1'), { kind: 'encoding' }],
  [`// saved\n${text}`, { kind: 'notJson' }],
  [text.slice(0, 200), { kind: 'notJson' }],
  [text.replace('"version": 1', '"version": 2'), { kind: 'version', version: '2' }],
  [text.replace('"course": "c"', '"course": "d"'), { kind: 'course', course: 'd' }],
  [text.replace('"records"', '"r"'), { kind: 'field', field: 'records' }],
  [text.replace('"solved": false', '"solved": "no"'), { kind: 'field', id: 'a/c', field: 'progress.solved' }],
  [text.replace('"a/c"', '7'), { kind: 'field', field: 'records.1.id' }],
  [text.replace('a/c', 'a/b'), { kind: 'repeated', id: 'a/b' }],
])('refusal %#', (content, refusal) => expect(read(content)).toMatchObject({ refusal }));

test('an export holds this course’s records, those that could not be saved, and what could not be read', () => {
  const { storage, store } = browserWith({ 'a/saved': { code: 'saved' } });
  storage.setItem(progressKey('c2', 'a/other'), JSON.stringify(record({ code: 'other' })));
  storage.setItem(progressKey('c', 'a/torn'), '{"code":"to');
  storage.quota = 0;
  store.update(progressKey('c', 'a/unsaved'), () => record({ code: 'unsaved' }));
  expect(collectProgress(store, 'c')).toEqual({
    ...fileOf({ 'a/saved': { code: 'saved' }, 'a/unsaved': { code: 'unsaved' } }),
    unreadable: [{ id: 'a/torn', text: '{"code":"to' }],
  });
});

test('an import keeps the code of both sides, and a second one changes nothing', () => {
  const { store, progress } = browserWith({
    both: { code: 'here', solved: true },
    solvedThere: { code: 'attempt' },
    onlyHere: { code: 'kept' },
  });
  const incoming = fileOf({
    both: { code: 'there', setAside: ['older'] },
    solvedThere: { code: 'fix', solved: true },
    onlyThere: { prediction: ['x'] },
  });
  expect(importProgress(store, incoming)).toEqual({
    changed: ['both', 'solvedThere', 'onlyThere'],
    conflicts: [
      { id: 'both', shown: 'browser' },
      { id: 'solvedThere', shown: 'file' },
    ],
  });
  expect(progress('both')).toEqual(record({ code: 'here', setAside: ['older', 'there'], solved: true }));
  expect(progress('solvedThere')).toEqual(record({ code: 'fix', setAside: ['attempt'], solved: true }));
  expect(progress('onlyHere').code).toBe('kept');
  expect(progress('onlyThere').prediction).toEqual(['x']);
  expect(importProgress(store, incoming)).toEqual({ changed: [], conflicts: [] });
});

test('an import that does not fit changes nothing', () => {
  const { storage, store } = browserWith({ old: { code: 'here' } });
  const before = new Map(storage.items);
  storage.quota = 1000;
  const incoming = fileOf({ old: { code: 'there' }, small: { code: 's' }, large: { code: 'l'.repeat(1000) } });
  expect(importProgress(store, incoming)).toBe('full');
  expect(storage.items).toEqual(before);
  expect(importProgress(openTab('blocked'), incoming)).toBe('blocked');
});
