import { pagesOf } from '../../src/course/course';
import { loadCourse } from '../../src/course/load';
import type { Engine } from '../../src/engine';
import { answerFiles } from '../../src/grader/files';
import type { HostName } from '../../src/runtime/hosts/host-name';

export interface CourseCall {
  readonly name: string;
  readonly button: 'Run' | 'Check';
  /** The engine may be here or in a worker. */
  make(engine: { [Name in 'runScenario' | 'grade']: (...args: Parameters<Engine[Name]>) => unknown }): unknown;
}

function running(name: string, files: Parameters<Engine['run']>[0], host: HostName): CourseCall {
  return { name, button: 'Run', make: (engine) => engine.runScenario({ kind: 'program', files, options: { host } }) };
}

/** What a page asks the engine for: Run on each program of the course, and Check on each starter and solution. */
export function courseCalls(): CourseCall[] {
  return pagesOf(loadCourse('content')).flatMap(({ examples, exercises }) => [
    ...[...examples, ...exercises.filter((exercise) => exercise.kind !== 'code')].map(({ program, host }) =>
      running(program.path, [{ name: 'Program.cs', text: program.text }], host),
    ),
    ...exercises
      .filter((exercise) => exercise.kind === 'code')
      .flatMap(({ graded, starter, solution }) =>
        [starter, solution].flatMap(({ path, text }): CourseCall[] => [
          running(path, answerFiles(graded, text), graded.hosts[0]),
          { name: path, button: 'Check', make: (engine) => engine.grade(graded, text) },
        ]),
      ),
  ]);
}
