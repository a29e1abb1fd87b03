import type { CourseFile, Example } from './course';
import type { CourseFolder } from './folder';
import { findFigures } from './references';

const form = '<Timeline example="...">What the reader should notice.</Timeline>';

/** Reports each `<Timeline>` of a page that could not be drawn. `names` includes examples that failed to load. */
export function checkFigures(
  folder: CourseFolder,
  source: CourseFile,
  names: readonly string[],
  examples: readonly Example[],
): void {
  for (const { example: name, attributes, hasCaption, line } of findFigures(source.text)) {
    const report = (message: string, repair: string): void => folder.report(source.path, message, repair, line);
    const unknown = attributes.find((attribute) => attribute !== 'example');
    const outcome = examples.find((example) => example.name === name)?.pinned.outcome;
    if (unknown !== undefined) report(`A <Timeline> has no setting "${unknown}".`, `Write it as ${form}`);
    else if (name === undefined) report('This <Timeline> names no example.', `Write it as ${form}`);
    else if (!names.includes(name)) {
      const available = names.length === 0 ? '' : `, or name one of: ${names.join(', ')}`;
      report(`There is no example "${name}" to draw.`, `Create examples/${name}.cs beside this page${available}.`);
    } else if (outcome === 'compile-error' || outcome === 'unsupported') {
      report(`The example "${name}" has no timeline, because its outcome is ${outcome}.`, 'Draw an example that runs.');
    } else if (!hasCaption) report('This <Timeline> has no caption.', `Write it as ${form}`);
  }
}
