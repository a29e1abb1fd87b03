import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { exercisesOf } from '../../src/course/course';
import { loadCourse } from '../../src/course/load';
import { code, doubler, edited, lesson, predict, sound, writeCourse, writeFolder } from '../course/fixture';
import { awaitLab } from './await-lab';

const picture = '<svg xmlns="http://www.w3.org/2000/svg"/>';

const instructors = {
  'course.yaml': `format: 1
id: tiny
title: Q&A <1>
logo: our logo.svg
chapters:
  - { id: basics, title: Basics, lessons: [waiting] }
  - { id: week-2, title: Week 2, lessons: [result-deadlock] }
withholdSolutions: true
showSolutions: [waiting/shown]
`,
  'our logo.svg': picture,
  'unused.svg': picture,
  'notes.txt': 'SecretNotes',
  [`${lesson}/plan.svg`]: picture,
  [`${lesson}/index.mdx`]: `${sound[`${lesson}/index.mdx`]}
<Exercise name="shown" />

![The plan](plan.svg) [Onwards](../../week-2/result-deadlock/) at 10:30

:::note
In a box.
:::
`,
  [`${code}/solution.cs`]: doubler('int SecretSolution = n * 2; return SecretSolution;'),
  [`${code}/right/add.cs`]: doubler('int SecretRight = n + n; return SecretRight;'),
  ...edited(`${predict}/exercise.yaml`, 'In order.', 'SecretExplanation'),
  'private/waiting/double.cs': 'using Xunit;\npublic class Checks { [Fact] public void SecretCheck() { } }\n',
  ...Object.fromEntries(
    ['exercise.yaml', 'starter.cs', 'checks.cs', 'support.cs'].map((name) => [
      `${lesson}/exercises/shown/${name}`,
      sound[`${code}/${name}`],
    ]),
  ),
  [`${lesson}/exercises/shown/solution.cs`]: doubler('int ShownSolution = n * 2; return ShownSolution;'),
};

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => [path, readFileSync(join(folder, path))]);

test("an instructor's course is built with its own lessons and pictures, and without what it keeps back", async () => {
  const folder = writeCourse(instructors);
  const { status, stderr } = await awaitLab(folder, 'build . --out site --base fall/async --scorm course.zip');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });

  const site = new Map(filesIn(join(folder, 'site')));
  const page = String(site.get(`${lesson}/index.html`));
  expect(page).toContain('<title>Waiting | Q&amp;A &lt;1&gt;</title>');
  expect(page).toContain('<a href="/fall/async/week-2/result-deadlock/">Onwards</a> at 10:30');
  expect(page).toMatch(/starlight-aside--note.*In a box/s);
  const pictures = [...page.matchAll(/<img src="\/fall\/async\/([^"?]+)/g)].map(([, url]) => decodeURIComponent(url));
  expect(pictures).toEqual(['_pictures/course/our logo.svg', `_pictures/course/${lesson}/plan.svg`]);
  expect([...site.keys()].filter((path) => path.startsWith('_pictures')).sort()).toEqual(pictures.sort());

  // As an island's JSON holds it, in an attribute, and as a JSON file does.
  const borrowed = exercisesOf(loadCourse(folder)).find(({ name }) => name === 'unfreeze-report');
  const spellings = (text) => [text, JSON.stringify(text).slice(1, -1)];
  const unescaped = (text) =>
    text
      .replace(/&(quot|#34);/g, '"')
      .replace(/&(lt|#60);/g, '<')
      .replace(/&(gt|#62);/g, '>')
      .replace(/&#39;/g, "'")
      .replace(/&(amp|#38);/g, '&');
  const zip = unzipSync(readFileSync(join(folder, 'course.zip')));
  expect(Buffer.from(zip['imsmanifest.xml']).toString()).toContain('<title>Q&#38;A &#60;1&#62;</title>');
  for (const files of [[...site], Object.entries(zip)]) {
    const texts = files.map(([path, content]) => [path, unescaped(Buffer.from(content).toString())]);
    const holding = (...parts) =>
      texts.flatMap(([path, text]) => (parts.some((part) => text.includes(part)) ? [path] : []));
    expect(holding('ShownSolution')).toContain(`${lesson}/index.html`);
    expect(holding(...spellings(borrowed.starter.text))).toContain('week-2/result-deadlock/index.html');
    expect(holding(...spellings(borrowed.solution.text))).toEqual([]);
    expect(holding('SecretSolution', 'SecretRight', 'SecretExplanation', 'SecretCheck', 'SecretNotes')).toEqual([]);
    expect(holding('_await-lab-root', folder, process.cwd())).toEqual([]);
  }
});

test('a file in the way is named, and nothing at all is written', async () => {
  const folder = writeFolder({ 'site/index.html': 'mine', 'course.zip': 'mine too' });
  const { status, stderr } = await awaitLab(folder, ['build', writeCourse(), '--out', 'site', '--scorm', 'course.zip']);
  expect(status).toBe(2);
  expect(stderr).toContain('site/index.html was not made by a build\n  course.zip was not made by a build');
  expect(
    filesIn(folder)
      .map(([, content]) => String(content))
      .sort(),
  ).toEqual(['mine', 'mine too']);
});

test.each([
  ['![Gone](gone.png)', 'index.mdx:7: There is no picture gone.png.'],
  ["import Chart from './chart.js';", 'index.mdx:7: A page cannot import anything.'],
  ['export const a = 1;\n\n{missing}', 'index.mdx:1: This page cannot be built. missing is not defined'],
])('a page with %j is reported, and no site is written', async (text, report) => {
  const folder = writeCourse({ 'index.mdx': `${sound['index.mdx']}\n${text}\n` });
  const { status, stderr } = await awaitLab(folder, 'build . --out site');
  expect(stderr).toContain(report);
  expect(status).toBe(1);
  expect(existsSync(join(folder, 'site'))).toBe(false);
});

test.each([
  ['build .', '--out DIR'],
  ['build . --out .', 'would publish the solutions'],
  ['build . --out taken', 'taken is a file'],
  ['build . --out site --base https://example.org/a/', 'only the path'],
  ['build . --scorm course', 'ends in .zip'],
  ['serve . --host everywhere', 'IP address'],
])('%s is a wrong call', async (line, cause) => {
  const folder = writeCourse();
  writeFileSync(join(folder, 'taken'), '');
  const { status, stderr } = await awaitLab(folder, line);
  expect(stderr).toContain(cause);
  expect(status).toBe(2);
});
