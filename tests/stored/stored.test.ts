/** Learners and instructors hold data like this. The samples never change; the hand-in is opened by the gradebook's tests. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exercisesOf, lessonsOf } from '../../src/course/course';
import { run } from '../../src/engine';
import { readLink } from '../../src/workbench/playground/link';
import { collectProgress, importProgress } from '../../src/workbench/progress/exchange';
import { readProgressFile } from '../../src/workbench/progress/progress-file';
import { proveCourse } from '../course/prove';
import { FakeStorage, openTab } from '../workbench/fake-storage';

const sample = (name: string) => readFileSync(`tests/stored/${name}`);
const course = 'stored-course';
const exported: { id: string }[] = JSON.parse(String(sample('progress-file-1.json'))).records;

function expectEveryRecord(store: ReturnType<typeof openTab>) {
  const { records, unreadable } = collectProgress(store, course);
  expect(unreadable).toBeUndefined();
  expect(records).toHaveLength(5);
  for (const record of exported) expect(records.find(({ id }) => id === record.id)).toMatchObject(record);
}

test('what a browser stored opens whole', () => {
  const storage = new FakeStorage();
  for (const [key, text] of Object.entries<string>(JSON.parse(String(sample('local-storage-1.json')))))
    storage.setItem(key, text);
  expectEveryRecord(openTab(storage));
});

test('a progress file imports whole', () => {
  const reading = readProgressFile(sample('progress-file-1.json'), course);
  if (!('file' in reading)) throw new Error(reading.refusal.kind);
  const store = openTab(new FakeStorage());
  importProgress(store, reading.file);
  expectEveryRecord(store);
});

test('a share link opens, and its schedule id still loses an update', () => {
  const { name, code, settings, schedule } = readLink(String(sample('link-1.txt')).trim().slice(1));
  expect(settings).toEqual({ host: 'console', cores: 3 });
  const files = [{ name, text: code }];
  expect(run(files, settings).stdout).toBe('Counted 2 ☃\n');
  expect(run(files, { ...settings, schedule }).stdout).toBe('Counted 1 ☃\n');
});

test('a course folder loads with every setting, and is still proved', () => {
  const { course: loaded, problems } = proveCourse('tests/stored/course-1');
  expect(problems).toEqual([]);
  if (!loaded) throw new Error('It did not load.');
  expect(loaded).toMatchObject({
    id: course,
    title: 'Async C#',
    description: 'Two weeks on async and await.',
    logo: expect.stringMatching(/logo\.svg$/),
    chapters: [{ title: 'Week 1' }, { title: 'Week 2' }, { id: 'failure' }],
    reference: [{ title: 'Words' }],
    routes: [{ title: 'In a hurry', description: 'Only our own lessons.' }],
    assignments: [{ id: 'homework-1', title: 'Homework 1' }],
    privateChecks: { 'two-at-once/trip-price': {} },
  });
  expect(lessonsOf(loaded).slice(0, 3)).toMatchObject([
    { id: 'why-async', isBorrowed: true },
    { id: 'two-at-once' },
    { id: 'racing' },
  ]);
  const own = exercisesOf(loaded).filter(({ id }) => /^(two-at-once|racing)\//.test(id));
  expect(own.map(({ kind }) => kind)).toEqual(['predict', 'code', 'schedule', 'predict', 'predict', 'code']);
  expect(own.map(({ id }) => id).filter((id) => loaded.withheld.includes(id))).toEqual(['two-at-once/trip-price']);
});
