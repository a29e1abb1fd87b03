import type { Severity } from '../compiler/diagnostics/diagnostic';
import type { FindingKind } from '../findings/finding';
import type { HostName } from '../runtime/hosts/host-name';
import type { Outcome } from '../runtime/outcome';
import type { Activity } from './engine/use-job';
import type { StorageProblem } from './progress/store';

const number = (value: number): string => Math.round(value).toLocaleString('en');

/** Every word of the interface. What the engine says, and the lessons, are not here. */
export const strings = {
  edit: 'Edit',
  run: 'Run',
  check: 'Check',
  hint: 'Hint',
  solution: 'Solution',
  reset: 'Reset',
  undo: 'Undo',
  stop: 'Stop',
  replay: 'Replay',

  exercise: 'Exercise',
  predict: 'Predict',
  rule: 'The rule',
  start: 'Start the course',
  lessons: 'Lessons',
  chapter: (position: number): string => `Chapter ${position}`,
  lessonOf: (position: number, count: number): string => `Lesson ${position} of ${count}`,
  figure: {
    description: 'Reading Result blocks the thread for the whole wait. Awaiting frees it for other work.',
    blocked: 'the thread is blocked',
    free: 'the thread does other work',
    waiting: 'the wait needs no thread',
  },

  hostTitle: 'The kind of application that this code runs in',
  hosts: {
    console: 'Console',
    aspnetcore: 'ASP.NET Core',
    wpf: 'WPF',
    winforms: 'WinForms',
    aspnet: 'Classic ASP.NET',
    unity: 'Unity',
  } satisfies Record<HostName, string>,

  codeOf: (name: string): string => `Code: ${name}`,
  supportCode: 'Supporting code that you can read but not change',
  editorKeys: 'Ctrl+Enter runs · Esc, then Tab, leaves the editor',
  editorLoading: 'Opening the editor…',
  undoTitle: 'Bring back the code that you had before',
  resetDone: 'The starting code is back. Undo returns yours.',
  undoDone: 'Your code is back.',
  predictFirst: 'What will it do? Decide, then run it.',
  pinnedResult: 'Show what it does',
  needsScript: 'Running and checking code needs JavaScript.',

  activities: { running: 'Running…', checking: 'Checking…' } satisfies Record<Activity, string>,
  stopped: 'Stopped.',
  faultTitle: 'The simulator failed',
  fault: 'The fault is ours, not yours. Your code is still here, and the next try starts a fresh simulator.',
  storage: {
    blocked: 'This browser blocks storage, so your work here will be gone after a reload. You can carry on.',
    full: 'The browser’s storage is full, so your latest changes will be gone after a reload. You can carry on.',
    damaged: 'What was saved here could not be read, so you see the starting code. The saved data is kept.',
  } satisfies Record<StorageProblem, string>,

  goals: 'Goals',
  goalMet: 'Met',
  goalNotMet: 'Not met',
  passed: 'Passed',
  failed: 'Not yet',
  solvedEarlier: 'Solved earlier',
  allGoalsMet: 'Passed: every goal is met.',
  goalsMet: (met: number, count: number): string =>
    `Not yet: ${met} of ${count} ${count === 1 ? 'goal' : 'goals'} met.`,
  doesNotCompile: 'Not yet: the code does not compile.',
  cannotGrade: 'Not graded: this goes beyond what the simulator models.',
  changedSince: 'The code has changed since this result.',
  replayHeading: 'Replay of the failing schedule',
  hintOf: (position: number, count: number): string => `Hint ${position} of ${count}`,
  noMoreHints: 'There are no more hints.',
  solutionHeading: 'One solution',
  answerHeading: 'The answer',
  explanationHeading: 'Why',
  right: 'Right',
  wrong: 'Wrong',

  orderPrompt: 'Put the lines in the order that they are printed',
  pickPrompt: 'Pick what happens',
  moveUp: 'Move up',
  moveDown: 'Move down',
  moved: (line: string, position: number, count: number): string => `“${line}” is now line ${position} of ${count}.`,
  pickFirst: 'Pick an answer first.',
  predictedRight: 'Passed: that is what happens.',
  predictedWrong: 'Not yet: compare your answer with the real run.',
  originalProgram: 'Check always asks about the original program, not your changes.',

  timeline: 'Timeline',
  timeColumn: 'Time',
  threadColumn: 'Thread',
  outputColumn: 'Output',
  errorStream: 'stderr',
  noOutput: 'Nothing was printed.',
  moreLines: (count: number): string => `Show more (${number(count)} lines left)`,
  milliseconds: (value: number): string => `${number(value)} ms`,
  exitCode: (code: number): string => `exit code ${code}`,
  outcomes: {
    completed: 'Finished',
    crashed: 'Crashed',
    deadlock: 'Deadlocked: it never finishes',
    'compile-error': 'Does not compile',
    unsupported: 'Beyond what the simulator models',
    limit: 'Stopped at a limit',
  } satisfies Record<Outcome, string>,

  findings: {
    deadlock: 'Deadlock',
    'data-race': 'Data race',
    'unhandled-exception': 'Unhandled exception',
    'unobserved-exception': 'Unobserved exception',
    'unfinished-work': 'Unfinished work',
    'ui-freeze': 'Frozen window',
    'cross-thread-access': 'Wrong thread',
    limit: 'Limit reached',
    unsupported: 'Our limit, not your mistake',
  } satisfies Record<FindingKind, string>,
  severities: {
    error: 'Error',
    warning: 'Warning',
    unsupported: 'Our limit, not your mistake',
  } satisfies Record<Severity, string>,
  moreDiagnostics: (count: number): string => `And ${number(count)} more.`,
  line: (line: number): string => `line ${line}`,
  lineAndColumn: (line: number, column: number): string => `line ${line}, column ${column}`,
  inFile: (file: string, place: string): string => `${file}, ${place}`,
} as const;
