import { lstatSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { builtInCourse, packageRoot } from '../course/built-in';
import { loadCourse } from '../course/load';
import { isSystemError } from './fault';
import { indent, printBlocks } from './report';
import { UsageError } from './usage-error';

/** Copies the starter course into a folder. If anything is in the way, nothing is written. */
export function initCommand(given: string): number {
  const folder = resolve(given);
  const template = join(packageRoot(), 'template');
  const paths = readdirSync(template, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(template, path)).isFile())
    .sort();
  try {
    const taken = new Set(paths.flatMap((path) => obstacleTo(join(folder, path)) ?? []));
    if (taken.size > 0) {
      const names = [...taken].map((path) => join(given, relative(folder, path))).join('\n');
      throw new UsageError(`Nothing was written, because this exists already:\n${indent(names)}\nName a new folder.`);
    }
    for (const path of paths) {
      const text = readFileSync(join(template, path), 'utf8');
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), path === 'course.yaml' ? outlineFor(folder, text) : text, { flag: 'wx' });
    }
  } catch (error) {
    if (isSystemError(error)) throw new UsageError(`${given} cannot be written. ${error.message}`);
    throw error;
  }
  const argument = /^[\w./\\:-]+$/.test(given) ? given : `"${given}"`;
  const next = [
    `await-lab serve ${argument}\n  shows it, and reloads as you edit`,
    `await-lab check ${argument}\n  proves its examples, exercises and links`,
    `await-lab build ${argument} --out site\n  writes the files to host`,
  ];
  printBlocks(process.stdout, [`Made a course. Start with ${join(given, 'course.yaml')}.`, indent(next.join('\n'))]);
  return 0;
}

/** Whatever is at a new file's path, or stands where one of its folders has to be. */
function obstacleTo(file: string): string | undefined {
  const isThere = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  const folders: string[] = [];
  for (let path = dirname(file); path !== dirname(path); path = dirname(path)) folders.unshift(path);
  const blocked = folders.find((path) => isThere(path) && !statSync(path, { throwIfNoEntry: false })?.isDirectory());
  return blocked ?? (isThere(file) ? file : undefined);
}

/** The id comes from the folder's name, so that two courses on one site keep separate progress. */
function outlineFor(folder: string, template: string): string {
  const words = basename(folder)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const { id: builtInId, chapters } = loadCourse(builtInCourse());
  const name = words?.join('-') ?? 'my-course';
  const catalogue = chapters.flatMap(({ id, lessons }) => [
    `# ${id}`,
    ...lessons.map((lesson) => `#   ${lesson.id}: ${lesson.exercises.map(({ name }) => name).join(', ')}`),
  ]);
  const outline = template.replace(/^id: .*/m, `id: "${name === builtInId ? `my-${name}` : name}"`);
  return `${outline}\n# The built-in chapters, their lessons, and each lesson's exercises:\n#\n${catalogue.join('\n')}\n`;
}
