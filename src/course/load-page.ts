import { posix } from 'node:path';
import { withApplication } from './application';
import type { CourseFile, Example, Page } from './course';
import { checkFigures } from './figures';
import type { CourseFolder } from './folder';
import { loadExercise } from './load-exercise';
import { findTags, type TagReference } from './references';
import { exampleSchema, frontmatterSchema, namePattern } from './schemas';
import { Settings } from './settings';

export function loadPage(folder: CourseFolder, id: string, slug: string): Page | undefined {
  const source = folder.read(posix.join(slug, 'index.mdx'), "the page's title and text");
  if (!source) return undefined;
  const frontmatter = loadFrontmatter(folder, source);
  const examplesAt = posix.join(slug, 'examples');
  const exercisesAt = posix.join(slug, 'exercises');
  const shown = (tag: TagReference['tag'], parts: ReadonlyMap<string, string>): string[] =>
    matchTags(folder, source, tag, parts);
  const examplePaths = listExamples(folder, examplesAt);
  const examples = shown('Example', examplePaths).flatMap((name) => loadExample(folder, examplesAt, name) ?? []);
  const parts = shown('Exercise', listExercises(folder, exercisesAt)).flatMap(
    (name) => loadExercise(folder, `${exercisesAt}/${name}`, id, name) ?? [],
  );
  const exercises = withApplication(folder, posix.join(slug, 'app'), parts);
  checkFigures(folder, source, [...examplePaths.keys()], examples, exercises);
  const { title, description } = frontmatter ?? { title: id, description: '' };
  return { id, slug, title, description, source, examples, exercises };
}

function loadFrontmatter(folder: CourseFolder, source: CourseFile): Pick<Page, 'title' | 'description'> | undefined {
  // The opening "---" is valid YAML, and keeping it keeps the line numbers.
  const text = /^(---[ \t]*\n[\s\S]*?)^---[ \t]*$/my.exec(source.text)?.[1];
  if (text !== undefined) return new Settings({ path: source.path, text }, folder.problems).parse(frontmatterSchema);
  folder.report(source.path, 'This page has no title.', 'Start it with three lines: "---", "title: ..." and "---".');
  return undefined;
}

/** Each example's name, with its path. */
function listExamples(folder: CourseFolder, at: string): Map<string, string> {
  const entries = folder.list(at);
  const examples = new Map<string, string>();
  for (const entry of entries) {
    const { name, ext } = posix.parse(entry);
    if (ext === '.cs') examples.set(name, `${at}/${entry}`);
    else if (ext !== '.yaml' || !entries.includes(`${name}.cs`)) {
      const repair = 'Rename or remove it. An example is NAME.cs with NAME.yaml beside it.';
      folder.report(`${at}/${entry}`, 'Nothing uses this.', repair);
    }
  }
  return examples;
}

function listExercises(folder: CourseFolder, at: string): Map<string, string> {
  return new Map(folder.list(at).map((entry) => [entry, `${at}/${entry}`]));
}

/** Holds a page's tags against the parts on disk, and gives the names that have both, in the page's order. */
function matchTags(
  folder: CourseFolder,
  source: CourseFile,
  tag: TagReference['tag'],
  parts: ReadonlyMap<string, string>,
): string[] {
  const noun = tag.toLowerCase();
  const available = parts.size === 0 ? '' : `, or name one of: ${[...parts.keys()].join(', ')}`;
  const shown: string[] = [];
  for (const { name, line } of findTags(source.text).filter((reference) => reference.tag === tag)) {
    const report = (message: string, repair: string): void => folder.report(source.path, message, repair, line);
    if (name === undefined) report(`This <${tag}> has no name.`, `Write it as <${tag} name="..." />.`);
    else if (!parts.has(name)) {
      const place = tag === 'Example' ? `examples/${name}.cs` : `exercises/${name}/`;
      report(`There is no ${noun} "${name}".`, `Create ${place} beside this page${available}.`);
    } else if (shown.includes(name)) report(`The ${noun} "${name}" is shown twice.`, 'Remove one of the tags.');
    else {
      if (!namePattern.test(name)) {
        report(`"${name}" cannot be an ${noun}'s name.`, 'Rename it, with lower-case letters, digits and hyphens.');
      }
      shown.push(name);
    }
  }
  for (const [name, path] of parts) {
    if (shown.includes(name)) continue;
    folder.report(
      path,
      `No page shows this ${noun}.`,
      `Add <${tag} name="${name}" /> to ${source.path}, or remove it.`,
    );
  }
  return shown;
}

function loadExample(folder: CourseFolder, at: string, name: string): Example | undefined {
  const path = `${at}/${name}.yaml`;
  const program = folder.read(`${at}/${name}.cs`, 'the example');
  const parsed = folder.readSettings(path, `"output: |" and then what ${name}.cs prints`)?.parse(exampleSchema);
  if (!program || !parsed) return undefined;
  const { host, ...pinned } = parsed;
  return { name, host, program, pinned: { path, ...pinned } };
}
