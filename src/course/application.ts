/** A lesson whose exercises are stages in mending one application of several files. */
import { supportFileName } from '../grader/files';
import type { CodeExercise, CourseFile, Exercise, FileStages } from './course';
import type { CourseFolder } from './folder';

function isStage(exercise: Exercise): exercise is CodeExercise {
  return exercise.kind === 'code' && exercise.graded.file !== undefined;
}

/**
 * Gives each stage the application's other files: those in `at`, which no stage edits, and the others as the latest
 * earlier stage's solution left them, or else as the first later stage finds them.
 */
export function withApplication(folder: CourseFolder, at: string, exercises: readonly Exercise[]): Exercise[] {
  const stages = exercises.filter(isStage);
  const fixed = new Map<string, CourseFile>();
  for (const name of folder.list(at)) {
    const path = `${at}/${name}`;
    if (stages.length === 0 || !name.endsWith('.cs')) {
      const repair = 'Remove it. This folder holds .cs files for the exercises that have a "file" setting.';
      folder.report(path, 'Nothing uses this.', repair);
    } else if (stages.some(({ graded }) => graded.file === name)) {
      folder.report(path, 'A stage edits this file.', "Remove it: that stage's starter.cs stands for it.");
    } else fixed.set(name === 'support.cs' ? supportFileName : name, folder.read(path, 'C#') ?? { path, text: '' });
  }
  return exercises.map((exercise) => {
    if (!isStage(exercise)) return exercise;
    const { graded } = exercise;
    const files = new Map(fixed);
    const origins: Record<string, FileStages[string]> = {};
    stages.forEach(({ graded: { file = '' }, starter, solution }, index) => {
      if (file === graded.file) return;
      const isMended = index < stages.indexOf(exercise);
      if (!isMended && files.has(file)) return;
      files.set(file, isMended ? solution : starter);
      origins[file] = { stage: index + 1, isMended };
    });
    const paths = { ...Object.fromEntries([...files].map(([name, { path }]) => [name, path])), ...exercise.paths };
    const support = graded.support ?? files.get(supportFileName)?.text;
    files.delete(supportFileName);
    const application = [...files].map(([name, { text }]) => ({ name, text }));
    return { ...exercise, paths, stages: origins, graded: { ...graded, support, application } };
  });
}
