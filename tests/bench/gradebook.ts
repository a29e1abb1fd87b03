/**
 * Times `await-lab gradebook` on a class whose answers all differ, and on one ten times as large:
 * `npm run build:command`, then `npx tsx tests/bench/gradebook.ts [LEARNERS [GROWTH]]`. It needs `sh` and `ps`.
 */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { builtInCourse, packageRoot } from '../../src/course/built-in';
import { type CodeExercise, exercisesOf } from '../../src/course/course';
import { writeHandIn } from '../../src/course/gradebook/hand-in';
import { loadCourse } from '../../src/course/load';
import { grade } from '../../src/engine';

const exerciseCount = 20;
const cores = 2;

export interface ClassFigures {
  readonly learners: number;
  readonly answers: number;
  readonly seconds: number;
  readonly cpuSeconds: number;
  /** Of the command and its workers together. */
  readonly peakMebibytes: number;
}

export interface GradebookFigures {
  readonly classes: readonly ClassFigures[];
  /** The peer: CPU time of the engine's `grade`, as a learner's Check calls it, on the first ten learners' answers. */
  readonly checkMs: number;
}

/** Code exercises, which cost the most, spread evenly over the built-in course. */
function chooseExercises(): { course: string; exercises: CodeExercise[] } {
  const course = loadCourse(builtInCourse());
  const all = exercisesOf(course).filter((exercise) => exercise.kind === 'code');
  const at = (index: number) => all[Math.floor(((index + 0.5) * all.length) / exerciseCount)];
  return { course: course.id, exercises: Array.from({ length: exerciseCount }, (_, index) => at(index)) };
}

/** Seven in ten are right. Each declares a type of its own, so that no two are the same program. */
function answerOf({ solution, right, starter, wrong }: CodeExercise, learner: number, index: number) {
  const isRight = (learner + index) % 10 < 7;
  const pool = isRight ? [solution, ...right] : [starter, ...wrong];
  return { isRight, code: `${pool[learner % pool.length].text}\nclass Notes${learner} { }\n` };
}

async function residentMebibytes(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const below = (parent: number): number =>
    rows.reduce((sum, [pid, ppid, kibibytes]) => (ppid === parent ? sum + kibibytes + below(pid) : sum), 0);
  return below(root) / 1024;
}

async function timeClass(course: string, exercises: readonly CodeExercise[], learners: number): Promise<ClassFigures> {
  const folder = mkdtempSync(join(tmpdir(), 'await-lab-bench-'));
  try {
    const files = Array.from({ length: learners }, (_, learner) => {
      const answers = new Map(exercises.map((each, index) => [each.id, { code: answerOf(each, learner, index).code }]));
      const identity = { name: `Learner ${learner}`, id: String(learner) };
      const text = writeHandIn({ course, learner: identity, createdAt: new Date(0).toISOString(), answers });
      return [`learner_${1000 + learner}_${90_000 + learner}_hand-in.json`, strToU8(text)];
    });
    writeFileSync(join(folder, 'submissions.zip'), zipSync(Object.fromEntries(files)));

    const command = [join(packageRoot(), 'build/await-lab.js'), 'gradebook', 'submissions.zip'];
    const flags = ['--jobs', String(cores), '--out', 'grades.csv'];
    const startedAt = performance.now();
    const shell = spawn('sh', ['-c', '"$@" 2>log; times >times', 'sh', process.execPath, ...command, ...flags], {
      cwd: folder,
    });
    let peakMebibytes = 0;
    const sampler = setInterval(async () => {
      peakMebibytes = Math.max(await residentMebibytes(shell.pid ?? 0), peakMebibytes);
    }, 500);
    await once(shell, 'close');
    clearInterval(sampler);
    const seconds = (performance.now() - startedAt) / 1000;

    const read = (name: string) => readFileSync(join(folder, name), 'utf8');
    const rows = Papa.parse<Record<string, string>>(read('grades.csv').trim(), { header: true }).data;
    const isMisgraded = (row: Record<string, string>) =>
      exercises.some((each, index) => Number(row[each.id]) > 0 !== answerOf(each, Number(row.ID), index).isRight);
    if (rows.length !== learners || rows.some(isMisgraded)) throw new Error(`The grades are wrong.\n${read('log')}`);
    const times = [...read('times').matchAll(/(\d+)m([\d.]+)s/g)];
    const cpuSeconds = times.reduce((sum, [, minutes, rest]) => sum + 60 * Number(minutes) + Number(rest), 0);
    return { learners, answers: learners * exercises.length, seconds, cpuSeconds, peakMebibytes };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function timeChecks(exercises: readonly CodeExercise[], learners: number): number {
  const before = process.cpuUsage();
  for (const [index, exercise] of exercises.entries()) {
    for (let learner = 0; learner < learners; learner++)
      grade(exercise.graded, answerOf(exercise, learner, index).code);
  }
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / (learners * exercises.length);
}

export async function benchGradebook(sizes: readonly number[] = [300, 3000]): Promise<GradebookFigures> {
  const { course, exercises } = chooseExercises();
  const classes: ClassFigures[] = [];
  for (const size of sizes) classes.push(await timeClass(course, exercises, size));
  return { classes, checkMs: timeChecks(exercises, Math.min(10, ...sizes)) };
}

export function gradebookTable({ classes, checkMs }: GradebookFigures): string {
  const rows = classes.map(({ learners, answers, seconds, cpuSeconds, peakMebibytes }) => {
    const each = (1000 * cpuSeconds) / answers;
    const growth = (seconds / classes[0].seconds).toFixed(1);
    const cost = `${each.toFixed(0)} ms (${(each / checkMs).toFixed(2)}× a Check)`;
    return `| ${learners} | ${answers} | ${seconds.toFixed(0)} s (${growth}×) | ${cpuSeconds.toFixed(0)} s | ${cost} | ${peakMebibytes.toFixed(0)} MiB |`;
  });
  const head = '| Hand-ins | Distinct answers | Time | CPU time | CPU per answer | Peak memory |';
  return [head, '| --: | --: | --: | --: | --: | --: |', ...rows].join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [learners = 300, growth = 10] = process.argv.slice(2).map(Number);
  console.log(gradebookTable(await benchGradebook(growth > 1 ? [learners, learners * growth] : [learners])));
}
