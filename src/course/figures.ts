import { isServer } from '../runtime/hosts/host-name';
import type { CodeExercise, CourseFile, Example, Exercise } from './course';
import type { CourseFolder } from './folder';
import { type FigureReference, findFigures } from './references';

/** The settings of each figure. Each names an example, or for a `<Load>` a code exercise. */
const settingsOf = { Timeline: ['example'], Load: ['before', 'after'] } as const;

type Fault = readonly [message: string, repair: string];

/** Reports each figure of a page that could not be drawn. `names` includes examples that failed to load. */
export function checkFigures(
  folder: CourseFolder,
  source: CourseFile,
  names: readonly string[],
  examples: readonly Example[],
  exercises: readonly Exercise[],
): void {
  const coded = exercises.filter((exercise) => exercise.kind === 'code');
  for (const figure of findFigures(source.text)) {
    const fault = faultOf(figure, names, examples, figure.tag === 'Load' ? coded : []);
    if (fault) folder.report(source.path, ...fault, figure.line);
  }
}

function faultOf(
  figure: FigureReference,
  names: readonly string[],
  examples: readonly Example[],
  exercises: readonly CodeExercise[],
): Fault | undefined {
  const { tag, attributes, hasCaption } = figure;
  const settings = settingsOf[tag];
  const blanks = settings.map((setting) => `${setting}="..."`).join(' ');
  const rewrite = `Write it as <${tag} ${blanks}>What the reader should notice.</${tag}>`;
  const unknown = attributes.find((attribute) => !settings.some((setting) => setting === attribute));
  if (unknown !== undefined) return [`A <${tag}> has no setting "${unknown}".`, rewrite];

  for (const setting of settings) {
    const name = figure[setting];
    if (name === undefined)
      return [`This <${tag}> names no example${tag === 'Load' ? ` as "${setting}"` : ''}.`, rewrite];
    const drawable = [...names, ...exercises.map((exercise) => exercise.name)];
    if (!drawable.includes(name)) {
      const available = drawable.length === 0 ? '' : `, or name one of: ${drawable.join(', ')}`;
      return [`There is no example "${name}" to draw.`, `Create examples/${name}.cs beside this page${available}.`];
    }
    const example = examples.find((example) => example.name === name);
    const exercise = exercises.find((exercise) => exercise.name === name);
    const fault = example ? unfitFor(tag, example) : exercise && unfitForLoad(exercise);
    if (fault) return fault;
  }
  // An exercise has two runs, its starter's and its solution's.
  if (tag === 'Load' && figure.before === figure.after && names.some((name) => name === figure.before)) {
    return ['This <Load> compares an example with itself.', 'Name the mended example as "after".'];
  }
  return hasCaption ? undefined : [`This <${tag}> has no caption.`, rewrite];
}

function unfitFor(tag: FigureReference['tag'], { name, host, pinned: { outcome } }: Example): Fault | undefined {
  if (outcome === 'compile-error' || outcome === 'unsupported') {
    return [
      `The example "${name}" has no run to draw, because its outcome is ${outcome}.`,
      'Draw an example that runs.',
    ];
  }
  if (tag === 'Load' && !isServer(host)) {
    return [
      `The example "${name}" has no server to draw, because its host is ${host}.`,
      `Write "host: aspnetcore" in examples/${name}.yaml, and send the load with Simulate.Requests.`,
    ];
  }
  return undefined;
}

function unfitForLoad({ name, graded: { hosts } }: CodeExercise): Fault | undefined {
  if (isServer(hosts[0])) return undefined;
  return [
    `The exercise "${name}" has no server to draw, because its first host is ${hosts[0]}.`,
    `Write "hosts: [aspnetcore]" in exercises/${name}/exercise.yaml, and send the load from Main with Simulate.Requests.`,
  ];
}
