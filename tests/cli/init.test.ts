import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadCourse } from '../../src/course/load';
import { writeFolder } from '../course/fixture';
import { awaitLab } from './await-lab';

test('init makes a course that passes check, beside files that were there', async () => {
  const root = writeFolder({ 'Café 201/notes.txt': 'mine' });
  const made = await awaitLab(root, ['init', 'Café 201']);
  expect(made).toMatchObject({ status: 0, stdout: expect.stringContaining('await-lab serve "Café 201"') });
  expect(readFileSync(join(root, 'Café 201/notes.txt'), 'utf8')).toBe('mine');
  expect(loadCourse(join(root, 'Café 201')).id).toBe('cafe-201');
  expect(await awaitLab(root, ['check', 'Café 201'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/no problems in 1 lesson, .* 3 built-in lessons/),
  });
});

test.each([
  ['2026', '2026'],
  ['await-lab', 'my-await-lab'],
  ['課程', 'my-course'],
])('a course made in %s has the id %s', async (name, id) => {
  const root = writeFolder({});
  await awaitLab(root, ['init', name]);
  expect(loadCourse(join(root, name)).id).toBe(id);
});

test.each([
  ['a file of the same name', 'new/index.mdx'],
  ['a file where a folder has to be', 'new/week-1'],
  ['a file in place of the folder itself', 'new'],
])('init names %s, and writes nothing', async (_, path) => {
  const root = writeFolder({ [path]: 'mine' });
  const before = readdirSync(root, { recursive: true });
  expect(await awaitLab(root, 'init new')).toMatchObject({ status: 2, stderr: expect.stringContaining(`  ${path}\n`) });
  expect(readdirSync(root, { recursive: true })).toEqual(before);
  expect(readFileSync(join(root, path), 'utf8')).toBe('mine');
});
