import { compile } from '../compiler/compilation';
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { Library } from '../compiler/symbols/library-type';
import { exploreSchedules, isRunaway, Likeness, type Run, shorten } from '../explorer';
import type { Subject } from '../runtime/execute';
import type { HostName } from '../runtime/hosts/host-name';
import { type LoadedProgram, loadProgram } from '../vm/loaded-program';
import type { CheckResult, GradedExercise, GradeOptions, GradeResult } from './exercise';
import { gradedFiles } from './files';
import { findGoals, type Goal, runnableMethod } from './goals';
import { learnerDiagnostics } from './learner-view';
import { type Failure, judge } from './verdict';

/** For one check on one host. Counted in schedules and steps, so that a verdict is the same on every machine. */
const budget = { maxSchedules: 1000, maxSteps: 2_000_000 };

const afterRunaway = 'Not checked, because the simulator had to stop the code for an earlier goal.';

interface CheckOptions extends GradeOptions {
  onSchedule(run: Run): void;
}

export interface CompiledAnswer {
  readonly diagnostics: readonly Diagnostic[];
  readonly program: LoadedProgram | undefined;
}

export function compileAnswer(exercise: GradedExercise, answerText: string, library: Library): CompiledAnswer {
  const { diagnostics, program } = compile(gradedFiles(exercise, answerText), library, { needsEntryPoint: false });
  return { diagnostics: learnerDiagnostics(diagnostics, exercise), program: program && loadProgram(program) };
}

export function gradeAnswer(
  exercise: GradedExercise,
  answerText: string,
  library: Library,
  options: GradeOptions = {},
): GradeResult {
  const { diagnostics, program } = compileAnswer(exercise, answerText, library);
  const checks: CheckResult[] = [];
  const goals = findGoals(exercise.checks).filter(({ name }) => name === (options.onlyGoal ?? name));
  let hasRunAway = false;
  for (const [index, goal] of goals.entries()) {
    let schedules = 0;
    const onSchedule = (run: Run): void => {
      hasRunAway ||= isRunaway(run);
      options.onProgress?.({ goal: index + 1, goals: goals.length, schedules: ++schedules });
    };
    const check =
      program && !hasRunAway
        ? runCheck(program, goal, exercise, { ...options, onSchedule })
        : notRun(goal, exercise, program ? afterRunaway : whyNotCompiled(diagnostics));
    checks.push(check);
    if (!check.passed && options.stopsAtFailure) break;
  }
  return { passed: checks.length > 0 && checks.every((check) => check.passed), diagnostics, checks };
}

function whyNotCompiled(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.some(({ severity }) => severity === 'error')
    ? 'Not checked, because the code does not compile.'
    : 'Not checked, because the code uses something that the simulator does not support.';
}

function notRun({ name }: Goal, { hosts }: GradedExercise, message: string): CheckResult {
  return { name, passed: false, message, schedule: null, host: hosts[0], findings: [] };
}

function runCheck(program: LoadedProgram, goal: Goal, exercise: GradedExercise, options: CheckOptions): CheckResult {
  const entry = runnableMethod(program.program, goal);
  if (!entry) {
    const rule =
      'A [Fact] takes no parameters, returns Task or is not async, and is in a class that needs no arguments.';
    return notRun(goal, exercise, `The exercise's check cannot be run. ${rule}`);
  }
  const { name } = goal;
  for (const host of exercise.hosts) {
    const failure = findFailure({ program, entry, host }, exercise, options);
    if (failure) return { ...failure, name, passed: false, host, message: onHost(failure.message, host, exercise) };
  }
  return { name, passed: true, message: '', schedule: null, host: exercise.hosts[0], findings: [] };
}

function onHost(message: string, host: HostName, { hosts }: GradedExercise): string {
  return hosts.length > 1 ? `On the ${host} host: ${message}` : message;
}

type ScheduledFailure = Failure & { readonly schedule: string };

interface FailedRun {
  readonly run: Run;
  readonly failure: Failure;
}

function findFailure(subject: Subject, exercise: GradedExercise, options: CheckOptions): ScheduledFailure | undefined {
  let failed: FailedRun | undefined;
  let excused: ScheduledFailure | undefined;
  let isMet = false;
  const likeness = new Likeness();
  exploreSchedules(
    subject,
    (run) => {
      options.onSchedule(run);
      const { trace, schedule } = run;
      if (!likeness.isNew(trace)) return 'continue';
      const verdict = judge(trace, exercise);
      if (verdict.kind === 'met') {
        isMet = true;
        return 'continue';
      }
      const { message, findings } = verdict;
      if (verdict.kind === 'excused') {
        excused ??= { message, findings, schedule };
        return 'continue';
      }
      failed = { run, failure: verdict };
      return 'stop';
    },
    budget,
  );
  // What is allowed on some schedules must not become a way never to be checked.
  if (!failed) return isMet ? undefined : excused;
  const { run, failure } = options.skipsShortening ? failed : shortened(subject, failed, exercise);
  const { message, findings } = failure;
  return {
    message: isMet ? `${message}\n${whyOnlySometimes(run, failure)}` : message,
    findings,
    schedule: run.schedule,
  };
}

/** What set a failing run apart from those that met the goal. */
function whyOnlySometimes({ chances }: Run, { findings }: Failure): string {
  const sometimes = 'This does not happen on every run. In this one,';
  if (chances.includes('io')) {
    const order = chances.length > 1 ? ', and the threads ran in an unlucky order' : '';
    return `${sometimes} I/O finished at once, as it can when the data is already at hand${order}.`;
  }
  const isOfThreads = chances.includes('threads') || findings.some(({ kind }) => kind === 'data-race');
  return chances.includes('timers') && !isOfThreads
    ? `${sometimes} waits that ended at the same moment went on in an unlucky order.`
    : 'This happens only when the threads run in an unlucky order.';
}

/** The same kind of failure, on a schedule with few thread switches. Its message may give other numbers. */
function shortened(subject: Subject, { run: found, failure }: FailedRun, exercise: GradedExercise): FailedRun {
  const kindsOf = ({ findings }: Failure): string => findings.map(({ kind }) => kind).join();
  let last = failure;
  const isAsBad = ({ outcome, trace }: Run): boolean => {
    const verdict = judge(trace, exercise);
    if (verdict.kind !== 'failed' || outcome !== found.outcome || kindsOf(verdict) !== kindsOf(failure)) return false;
    last = verdict;
    return true;
  };
  const { run } = shorten(subject, found, isAsBad);
  return { run, failure: run === found ? failure : last };
}
