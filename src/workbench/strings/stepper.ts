import type { Outcome } from '../../runtime/outcome';
import type { QueueState, TaskState, ThreadState } from '../../stepping/steps';

const number = (value: number): string => value.toLocaleString('en');

export const stepperStrings = {
  controls: 'Stepping',
  back: 'Step back',
  forward: 'Step forward',
  previousEvent: 'Back to the previous event',
  nextEvent: 'On to the next event',
  play: 'Play',
  pause: 'Pause',
  scrubber: 'Step',
  stepOf: (step: number, total: number): string => `Step ${number(step)} of ${number(total)}`,
  loading: 'Going through the steps…',
  failed: 'The steps could not be worked out. The fault is ours, not yours.',
  retry: 'Try again',
  codeOf: (name: string): string => `Where the threads are in ${name}`,

  threads: 'Threads',
  badges: { main: 'M', ui: 'UI', host: 'S' },
  threadStates: { running: 'running', ready: 'ready', blocked: 'blocked', idle: 'idle' } satisfies Record<
    ThreadState['state'],
    string
  >,
  place: (line: number, file?: string): string => `line ${line}${file ? ` of ${file}` : ''}`,
  changed: 'changed',
  statics: 'Static fields',
  suspended: 'Suspended, on no thread',
  queues: 'Queues',
  queueNames: { pool: 'Thread pool', ui: 'UI thread', request: 'Request' } satisfies Record<QueueState['kind'], string>,
  tasks: 'Tasks',
  taskStates: {
    unstarted: 'not started',
    waiting: 'unfinished',
    queued: 'queued',
    running: 'running',
    succeeded: 'done',
    faulted: 'faulted',
    canceled: 'cancelled',
  } satisfies Record<TaskState['state'], string>,
  output: 'Output so far',
  none: 'None',
  empty: 'empty',
  nothingYet: 'Nothing yet',
  more: (count: number): string => `and ${number(count)} more`,

  game: {
    kind: 'Play the scheduler',
    goal: 'Goal',
    outcomes: {
      completed: 'Let the program end normally',
      crashed: 'Make the program crash',
      deadlock: 'Bring the program to a deadlock',
    } satisfies Partial<Record<Outcome, string>>,
    prints: 'Make the program print',
    andPrints: ', having printed',
    question: 'What happens next?',
    undo: 'Undo move',
    past: 'So far',
    forced: 'no choice',
    move: (count: number): string => `Move ${count}`,
    won: 'That is the goal.',
    missed: 'That is not the goal. Undo some moves and try another order.',
    unfinished: 'The program has not ended yet. Keep choosing what happens next.',
    tooLong: 'This has gone on too long to follow. Undo some moves and try another way.',
    undone: 'The last move is undone.',
    original: 'The moves below are played on the original program, not on your changes.',
    solution: 'One schedule that reaches the goal',
    playSolution: 'Make these moves',
    failed: 'The move could not be made. The fault is ours, not yours, and your moves are kept.',
  },
};
