import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { madeOf, recordName, writeRecord } from '../../src/cli/site/record';
import { planPackage } from '../../src/cli/site/scorm-package';
import { planFolder } from '../../src/cli/site/write-folder';
import { writeFolder } from '../course/fixture';

const filesOf = (texts) => new Map(Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)]));
const read = (folder, path) => readFileSync(join(folder, path), 'utf8');
const obstacles = (folder, texts) =>
  planFolder(folder, filesOf(texts)).obstacles.map((text) => text.slice(folder.length + 1));

function build(folder, texts) {
  const plan = planFolder(folder, filesOf(texts));
  expect(plan.obstacles).toEqual([]);
  plan.carryOut();
}

test('a later build replaces and deletes its own files, and leaves all others', () => {
  const folder = writeFolder({ CNAME: 'mine', 'shared/mine.txt': 'mine' });
  build(folder, { 'index.html': '1', 'old/deep/index.html': '1', 'shared/old.js': '1', 'edited.js': '1' });
  writeFileSync(join(folder, 'edited.js'), 'mine now');
  build(folder, { 'index.html': '2' });
  const left = [recordName, 'CNAME', 'edited.js', 'index.html', 'shared', 'shared/mine.txt'];
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual(left);
  expect(read(folder, 'index.html')).toBe('2');
});

test('whatever it did not make, or was changed since, is in the way', () => {
  const elsewhere = writeFolder({ 'page.html': 'mine' });
  const folder = writeFolder({ 'a.html': 'mine', 'b.html/inner': 'mine', c: 'mine' });
  build(folder, { 'e.html': '1', 'f.html': '1' });
  writeFileSync(join(folder, 'e.html'), 'edited');
  symlinkSync(elsewhere, join(folder, 'd'));
  rmSync(join(folder, 'f.html'));
  symlinkSync(join(elsewhere, 'page.html'), join(folder, 'f.html'));
  const wanted = { 'a.html': '', 'b.html': '', 'c/x': '', 'c/y': '', 'd/new.html': '', 'e.html': '', 'f.html': '' };
  expect(obstacles(folder, wanted)).toEqual([
    ...['a.html', 'b.html', 'c', 'd'].map((name) => `${name} was not made by a build`),
    'e.html has been changed since it was built',
    'f.html was not made by a build',
  ]);
});

test("someone's file with the right content is neither in the way nor taken over", () => {
  const folder = writeFolder({ '.nojekyll': '' });
  build(folder, { '.nojekyll': '' });
  build(folder, {});
  expect(existsSync(join(folder, '.nojekyll'))).toBe(true);
});

test('a build that was cut short does not stand in the way of the next', () => {
  const folder = writeFolder({});
  build(folder, { 'a.js': '1', 'z.html': '1' });
  const plan = planFolder(folder, filesOf({ 'a.js': '2', 'late/b.js': '2', 'z.html': '2' }));
  writeFileSync(join(folder, 'late'), '');
  expect(() => plan.carryOut()).toThrow();
  expect([read(folder, 'a.js'), read(folder, 'z.html')]).toEqual(['2', '1']);
  build(folder, { 'a.js': '3', 'z.html': '3' });
  expect([read(folder, 'a.js'), read(folder, 'z.html')]).toEqual(['3', '3']);
});

test.each([
  ['is damaged', '{"format":'],
  ['names a file outside the folder', writeRecord(madeOf(filesOf({ '../outside': 'mine' })))],
])('a list of files that %s is refused', (_fault, record) => {
  const folder = join(writeFolder({ outside: 'mine', [`site/${recordName}`]: record }), 'site');
  expect(obstacles(folder, {})).toEqual([`${recordName} is not a build's list of files`]);
});

test('a package is replaced only while it is as a build left it', () => {
  const files = filesOf({ 'imsmanifest.xml': 'ours' });
  const ours = { ...Object.fromEntries(files), [recordName]: writeRecord(madeOf(files)) };
  const folder = writeFolder({
    'ours.zip': zipSync(ours),
    'added.zip': zipSync({ ...ours, 'syllabus.pdf': Buffer.from('mine') }),
    'other.zip': zipSync(Object.fromEntries(files)),
  });
  const faults = (name) => planPackage(join(folder, name), new Uint8Array()).obstacles.join();
  expect(faults('ours.zip')).toBe('');
  expect(faults('added.zip')).toContain('has been changed');
  expect(faults('other.zip')).toContain('was not made by a build');
});
