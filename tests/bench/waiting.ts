/** What a learner waits for: Run, the command and Check, each beside `dotnet run`. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtInCourse } from '../../src/course/built-in';
import { exercisesOf } from '../../src/course/course';
import { loadCourse } from '../../src/course/load';
import { expectOutput, inScratchFolder, type Timed, timeCalls, timeCommand, timeRuns } from './bundled';
import { type DotnetRun, edition } from './dotnet-run';
import { inMs, median, type Row, table, times } from './row';

const editions = (count: number): string[] => Array.from({ length: count }, (_, number) => edition(number));

function beside(peer: DotnetRun | undefined, ms: number): string {
  return peer ? `${inMs(ms)}, ${times(peer.ms / ms)} faster` : inMs(ms);
}

function rowOf(work: string, factor: number, runs: readonly Timed<string>[], skipped: number, peer?: DotnetRun): Row {
  if (peer) for (const [number, { result }] of runs.entries()) expectOutput(result, edition(number, peer.output));
  const ms = median(runs.slice(skipped).map((run) => run.ms));
  return {
    work,
    reach: `${factor} times faster than \`dotnet run\``,
    measured: beside(peer, ms) + (peer ? ` than ${inMs(peer.ms)}` : ''),
    holds: peer && peer.ms / ms >= factor,
  };
}

export function benchEdit(peer: DotnetRun | undefined): Row {
  return rowOf('Edit to output, 60-line program, warm engine', 50, timeRuns(editions(14)), 3, peer);
}

export function benchCommand(peer: DotnetRun | undefined): Row {
  const runs = inScratchFolder((folder) =>
    editions(8).map((text) => {
      writeFileSync(join(folder, 'Program.cs'), text);
      return timeCommand(['run', join(folder, 'Program.cs')]);
    }),
  );
  return rowOf('`await-lab run`, whole process', 5, runs, 3, peer);
}

export function benchCheck(peer: DotnetRun | undefined): Row {
  const exercises = exercisesOf(loadCourse(builtInCourse())).filter((exercise) => exercise.kind === 'code');
  const checks = timeCalls(
    'grade',
    exercises.map(({ graded, solution }) => [graded, solution.text]),
  ).map(({ ms, result }, index) => {
    const { id } = exercises[index];
    if (!result.passed) throw new Error(`The solution of ${id} does not pass.`);
    return { id, ms };
  });
  const slowest = checks.toSorted((a, b) => b.ms - a.ms).slice(0, 5);
  const middle = median(checks.map(({ ms }) => ms));
  return {
    work: `Check, on all ${checks.length} shipped solutions`,
    reach: 'median 20 times faster than `dotnet run`; the slowest no slower than it',
    measured: `median ${beside(peer, middle)}; slowest ${beside(peer, slowest[0].ms)}`,
    holds: peer && peer.ms / middle >= 20 && slowest[0].ms <= peer.ms,
    details: table(
      ['Slowest solutions', 'Check'],
      slowest.map(({ id, ms }) => [`\`${id}\``, inMs(ms)]),
    ),
  };
}
