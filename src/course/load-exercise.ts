import { checksFileName, supportFileName } from '../grader/files';
import type { CodeExercise, CourseFile, Exercise, PredictExercise, ScheduleExercise, WrongAnswer } from './course';
import type { CourseFolder } from './folder';
import { codeExerciseSchema, exerciseKindSchema, predictExerciseSchema, scheduleExerciseSchema } from './schemas';
import type { Settings } from './settings';

type Identity = Pick<Exercise, 'id' | 'name' | 'path'>;

const contents = {
  code: ['exercise.yaml', 'starter.cs', 'solution.cs', 'support.cs', 'checks.cs', 'right', 'wrong'],
  predict: ['exercise.yaml', 'program.cs'],
  schedule: ['exercise.yaml', 'program.cs'],
};

export function loadExercise(folder: CourseFolder, at: string, lesson: string, name: string): Exercise | undefined {
  const identity = { id: `${lesson}/${name}`, name, path: `${at}/exercise.yaml` };
  const settings = folder.readSettings(identity.path, "the exercise's kind, title, task and hints");
  const kind = settings?.parse(exerciseKindSchema)?.kind;
  if (!settings || !kind) return undefined;
  for (const entry of folder.list(at).filter((entry) => !contents[kind].includes(entry))) {
    const repair = `Rename or remove it. A ${kind} exercise holds ${contents[kind].join(', ')}.`;
    folder.report(`${at}/${entry}`, 'Nothing uses this.', repair);
  }
  const load = { code: loadCode, predict: loadPredict, schedule: loadSchedule }[kind];
  return load(folder, at, identity, settings);
}

function loadCode(folder: CourseFolder, at: string, identity: Identity, settings: Settings): CodeExercise | undefined {
  const parsed = settings.parse(codeExerciseSchema);
  const starter = folder.read(`${at}/starter.cs`, 'the code that the learner starts from');
  const solution = folder.read(`${at}/solution.cs`, 'an answer that meets every goal');
  const checks = folder.read(`${at}/checks.cs`, 'a [Fact] for each goal');
  const support = folder.isFile(`${at}/support.cs`) ? folder.read(`${at}/support.cs`, 'C#') : undefined;
  const right = loadAnswers(folder, `${at}/right`);
  const wrong = loadAnswers(folder, `${at}/wrong`).flatMap((file) => withNamedGoal(folder, file) ?? []);
  if (!parsed || !starter || !solution || !checks) return undefined;
  const { hosts, allow, expects, file, ...wording } = parsed;
  // It ends up in a diagnostic, which is plain text, but authors mark code in it as they do in the task.
  const expected = expects?.replaceAll('`', '');
  const graded = { hosts, allow, expects: expected, file, checks: checks.text, support: support?.text };
  const paths = { [checksFileName]: checks.path, ...(support && { [supportFileName]: support.path }) };
  return { ...identity, ...wording, graded, paths, starter, solution, right, wrong };
}

function loadAnswers(folder: CourseFolder, at: string): CourseFile[] {
  return folder.list(at).flatMap((entry) => {
    if (entry.endsWith('.cs')) return folder.read(`${at}/${entry}`, 'an answer') ?? [];
    folder.report(`${at}/${entry}`, 'Nothing uses this.', 'Rename or remove it. Each answer is one .cs file.');
    return [];
  });
}

function withNamedGoal(folder: CourseFolder, file: CourseFile): WrongAnswer | undefined {
  const fails = /^\s*\/\/\s*fails:[ \t]*(\S.*?)[ \t]*$/im.exec(file.text)?.[1];
  if (fails !== undefined) return { ...file, fails };
  folder.report(
    file.path,
    'This wrong answer does not name the goal that catches it.',
    'Start the file with "// fails: " and the DisplayName of a [Fact] in checks.cs.',
  );
  return undefined;
}

function loadPredict(
  folder: CourseFolder,
  at: string,
  identity: Identity,
  settings: Settings,
): PredictExercise | undefined {
  const parsed = settings.parse(predictExerciseSchema);
  const program = folder.read(`${at}/program.cs`, 'the program whose behaviour the learner predicts');
  if (!parsed || !program) return undefined;
  if (parsed.ask === 'output' && parsed.choices.length < 2) {
    settings.report(['choices'], 'There is nothing to pick from.', 'List two or more outputs under "choices".');
    return undefined;
  }
  if (parsed.ask !== 'output' && parsed.choices.length > 0) {
    settings.report(['choices'], `"ask: ${parsed.ask}" takes no choices.`, 'Remove them, or use "ask: output".');
    return undefined;
  }
  return { ...identity, ...parsed, program };
}

function loadSchedule(
  folder: CourseFolder,
  at: string,
  identity: Identity,
  settings: Settings,
): ScheduleExercise | undefined {
  const parsed = settings.parse(scheduleExerciseSchema);
  const program = folder.read(`${at}/program.cs`, 'the program whose scheduler the learner plays');
  return parsed && program && { ...identity, ...parsed, program };
}
