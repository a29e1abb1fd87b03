/** Holds the built-in course against real .NET: every program that it shows, and every solution against its checks. */
import { builtInCourse } from '../../src/course/built-in';
import { type CodeExercise, type CourseFile, type Ending, type Page, pagesOf } from '../../src/course/course';
import { CourseFolder } from '../../src/course/folder';
import { loadCourse } from '../../src/course/load';
import { loadPage } from '../../src/course/load-page';
import { observe, quoteOutput, sameOutput } from '../../src/course/proof/runs';
import { gradedFiles } from '../../src/grader/files';
import type { HostName } from '../../src/runtime/hosts/host-name';
import { listGoals, run } from '../engine';
import type { Program, Recording } from './corpus';
import { notOnDotnet } from './course-exceptions';
import { formatDiagnostic } from './differences';
import { type Compiled, compileAll, execute } from './dotnet';
import { compileHosted, needsPackages, runHosted } from './hosted';
import type { Sdk } from './sdk';
import { type Case, tryCases } from './trials';
import { buildTwins } from './twins';

/** One run on .NET, and what must come of it. */
interface Claim {
  readonly name: string;
  readonly program: Program;
  readonly host: HostName;
  readonly check?: string;
  readonly timeoutMs: number;
  dispute(recording: Recording): string | undefined;
}

const TIMEOUT_MS = 90_000;
/** How long after its last event a program that should hang is taken to have hung. */
const HANG_MS = 2000;
/** Lessons sleep for seconds and compute for moments. */
const PER_CORE = 8;
const standIns = /\b(System\.Windows|System\.Web|AwaitLab|UnityEngine|Xunit|Microsoft\.\w+|HttpClient)\b/;

const hangs = ({ outcome }: Ending): boolean => outcome === 'deadlock' || outcome === 'limit';

/** A program that never ends may print for ever, so .NET and the simulator stop it at different lines. */
export function isEnding({ outcome, stdout }: Recording, ending: Ending): boolean {
  if (ending.outcome !== 'limit')
    return outcome === (hangs(ending) ? 'timeout' : ending.outcome) && sameOutput(stdout, ending.output);
  return outcome === 'timeout' && (stdout.startsWith(ending.output) || ending.output.startsWith(stdout));
}

function programClaim(file: CourseFile, host: HostName, endings: readonly Ending[]): Claim {
  const name = file.path;
  const files = [{ name: 'Program.cs', text: file.text }];
  const usual = run(files, { host });
  const codes = (list: readonly { code: string }[]): string => [...new Set(list.map(({ code }) => code))].sort().join();
  const ours = codes(usual.diagnostics.filter(({ code }) => code.startsWith('CS')));
  return {
    name,
    program: { name, files },
    host,
    timeoutMs: endings.some(hangs) ? Math.min(usual.virtualMs, 10_000) + HANG_MS : TIMEOUT_MS,
    dispute: (recording) => {
      if (codes(recording.diagnostics) !== ours) {
        return `the simulator reports [${ours}], and Roslyn:\n${recording.diagnostics.map(formatDiagnostic).join('\n')}`;
      }
      return endings.some((ending) => isEnding(recording, ending)) ? undefined : describe(recording);
    },
  };
}

function checkClaims({ path, graded, solution }: CodeExercise): Claim[] {
  const program = { name: path.replace(/\/exercise\.yaml$/, ''), files: gradedFiles(graded, solution.text) };
  return graded.hosts.flatMap((host) =>
    listGoals(graded.checks).map((check) => ({
      name: `${program.name}: ${check}`,
      program,
      host,
      check,
      timeoutMs: TIMEOUT_MS,
      dispute: (recording) => (recording.outcome === 'completed' ? undefined : `under ${host}, ${describe(recording)}`),
    })),
  );
}

function describe({ outcome, stdout, exception, diagnostics }: Recording): string {
  if (outcome === 'compile-error') return `Roslyn rejects it:\n${diagnostics.map(formatDiagnostic).join('\n')}`;
  const thrown = exception ? ` (${exception.type}: ${exception.message})` : '';
  return `.NET gives the outcome ${outcome}${thrown}, and prints:\n${quoteOutput(stdout)}`;
}

function claimsOf({ examples, exercises }: Page): Claim[] {
  return [
    ...examples.map(({ program, host, pinned }) => programClaim(program, host, [pinned, ...pinned.alternatives])),
    ...exercises.flatMap((exercise) => {
      if (exercise.kind === 'code') return checkClaims(exercise);
      const { usual, others } = observe(exercise.program, exercise.host);
      return programClaim(exercise.program, exercise.host, [{ ...usual, output: usual.stdout }, ...others]);
    }),
  ];
}

/** A lesson that a filter names is read on its own, so that it can be tried before course.yaml lists it. */
function pagesFor(filters: readonly string[]): Page[] {
  if (filters.includes('')) return pagesOf(loadCourse(builtInCourse()));
  const folder = new CourseFolder(builtInCourse());
  return folder.list('').flatMap((chapter) =>
    folder
      .list(chapter)
      .filter((lesson) => filters.some((filter) => [chapter, lesson, `${chapter}/${lesson}`].includes(filter)))
      .flatMap((lesson) => loadPage(folder, lesson, `${chapter}/${lesson}`) ?? []),
  );
}

/** Each filter is a chapter or a lesson; the empty one is the whole course. */
export async function checkCourse(sdk: Sdk, filters: readonly string[]): Promise<boolean> {
  const twins = await buildTwins(sdk);
  const all = pagesFor(filters).flatMap(claimsOf);
  const reasonAgainst = ({ name, program }: Claim): string | undefined =>
    notOnDotnet[name] ?? ('problem' in twins.packages && needsPackages(program) ? twins.packages.problem : undefined);
  const claims = all.filter((claim) => !reasonAgainst(claim));
  // A console program with no stand-in is a process of its own, so that .NET itself decides how it ends.
  const isPlain = ({ host, check, program }: Claim): boolean =>
    host === 'console' && !check && !standIns.test(program.files[0].text);
  const programsOf = (wanted: boolean): Program[] => [
    ...new Set(claims.filter((claim) => isPlain(claim) === wanted).map(({ program }) => program)),
  ];
  const built = [...(await compileAll(sdk, programsOf(true))), ...(await compileHosted(sdk, twins, programsOf(false)))];
  const compiled = new Map(built.map((each) => [each.program, each]));

  const cases = claims.map((claim): Case => {
    const { name, host, check, timeoutMs } = claim;
    const program = compiled.get(claim.program) as Compiled;
    const trial = { setting: { host }, check, loop: 'reference', timeoutMs, repeatForMs: 0 } as const;
    const record = async (): Promise<Recording> =>
      isPlain(claim) ? execute(sdk, program, timeoutMs) : (await runHosted(sdk, twins, program, trial))[0];
    return { name, check: async () => claim.dispute(await record()) };
  });
  const { failures, notes } = await tryCases(cases, PER_CORE);
  for (const claim of all.filter(reasonAgainst)) console.log(`Not run: ${claim.name}. ${reasonAgainst(claim)}`);
  for (const note of notes) console.log(note);
  for (const [name, problem] of failures) console.log(`${name}: ${problem}`);
  const checks = claims.filter(({ check }) => check).length;
  console.log(
    `Of the course's ${claims.length - checks} programs and ${checks} checks, ${failures.size} disagree with .NET SDK ${sdk.version}.`,
  );
  return all.length > 0 && failures.size === 0;
}
