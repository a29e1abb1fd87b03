import type { QueueRecord } from '../../runtime/trace';
import { counted, number } from './numbers';

type Queue = QueueRecord['kind'];

const queues: Record<Queue, string> = {
  ui: 'the UI thread',
  pool: 'a pool thread',
  request: 'the request’s context',
  custom: 'its own context',
};

export const timelineStrings = {
  name: 'Timeline',
  keys: 'Arrow keys move from bar to bar, Enter follows an arrow, and plus and minus zoom.',
  prompt: 'Pick a bar, a line of output or a line of code to see how they belong together.',
  nothingAt: (line: number): string => `No bar begins, ends, prints or waits at line ${line}.`,
  barsAtLine: (count: number): string => `${counted(count, 'bar')} marked`,
  drawing: 'Drawing the timeline…',
  failed: 'The timeline could not be drawn. The fault is ours, not yours.',
  tryAgain: 'Try again',
  cut: (until: string): string => `This run is too long to draw. The picture shows its first ${until}.`,
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  fit: 'Fit',
  asText: 'The timeline as text',
  more: (count: number): string => `Show more (${number(count)} left)`,
  leftOut: (count: number): string => `And ${number(count)} more.`,

  noThread: 'waiting, on no thread',
  idle: 'idle',
  forEver: 'for ever',
  unfold: 'Unfold',
  fold: 'Fold',
  moreThreads: (count: number, isPool: boolean): string => counted(count, isPool ? 'more pool thread' : 'more thread'),
  moreWaits: (count: number, name: string): string => `${number(count)} more: ${name}`,
  atOnce: (count: number): string => `up to ${number(count)} at once`,
  crowd: (count: number): string => counted(count, 'step'),

  legend: {
    running: 'running',
    blocked: 'blocked',
    outside: 'timer or I/O',
    paused: 'paused at await',
    queued: 'queued',
    instant: 'one instant, spread out',
    scale: 'not to scale',
  },

  /** On a bar. Where there are two, the second is for a short bar. */
  labels: {
    blocked: (call: string): string[] => [`blocked at ${call}`, 'blocked'],
    parked: ['held until the program ends', 'held'],
    access: (isWrite: boolean, name: string): string[] => [
      `${isWrite ? 'writes' : 'reads'} ${name}`,
      isWrite ? 'writes' : 'reads',
    ],
    crash: (type: string): string[] => [`unhandled ${type}`, 'crash'],
    paused: (name: string, awaits = 'a task'): string[] => [`${name} awaits ${awaits}`, `${name} awaits`, name],
    queued: (name: string, queue: Queue): string[] => [
      `${name}: queued for ${queues[queue]}`,
      `${name}: queued`,
      'queued',
    ],
    pending: (waitsFor?: string): string[] => [...(waitsFor ? [`waits for ${waitsFor}`] : []), 'not finished'],
    stuckAtAwait: ['paused at await', 'paused'],
    stuckIn: (queue: Queue): string[] => [`queued for ${queues[queue]}`, 'queued'],
    lasting: (label: string, duration: string): string => `${label} · ${duration}`,
  },
  relations: { waits: 'waits for', needs: 'needs', lock: 'needs lock of' },
  through: (count: number): string => `via ${number(count)} more`,
  never: 'what never comes',
  unordered: 'in either order',

  /** A bar in words. `who` is a thread as a sentence names it. */
  tell: {
    thread: (label: string): string => (/\d$/.test(label) ? label : `the ${label}`),
    at: (time: string): string => `At ${time}`,
    between: (from: string, to: string): string => `From ${from} to ${to}`,
    since: (from: string, isForEver: boolean): string =>
      isForEver ? `For ever after ${from}` : `From ${from} to the end`,
    runs: (who: string, name: string, within?: string): string =>
      `${who} runs ${name}${within ? `, called from ${within}` : ''}.`,
    resumes: (who: string, name: string, from: Queue | 'inline'): string =>
      from === 'inline'
        ? `${who} resumes ${name} at once, having just finished what it awaited.`
        : `${who} resumes ${name}, which was queued for ${queues[from]}.`,
    prints: (texts: readonly string[], others: number): string =>
      `It prints ${texts.map((text) => `“${text}”`).join(', ')}${others > 0 ? ` and ${number(others)} more` : ''}.`,
    leaves: {
      await: 'It stops at an await and gives up the thread.',
      return: 'It finishes.',
      throw: 'It ends with an exception.',
    },
    blocked: (who: string, call: string, within?: string, waitsFor?: string): string =>
      `${who} is blocked at ${call}${within ? ` in ${within}` : ''}${waitsFor ? `, waiting for ${waitsFor}` : ''}. It can run nothing else.`,
    parked: (who: string): string =>
      `${who} has none of the program’s code to run. .NET holds it until the program ends.`,
    access: (who: string, isWrite: boolean, name: string): string =>
      `${who} ${isWrite ? 'writes' : 'reads'} ${name}. Nothing orders this and the other marked access.`,
    crash: (who: string, type: string): string => `${type} goes unhandled on ${who}.`,
    outside: (name: string, isTimer: boolean, awaitedBy?: string): string =>
      `${isTimer ? `a timer runs for ${name}` : `${name} is under way`}${awaitedBy ? `, and ${awaitedBy} awaits it` : ''}. No thread is needed for that.`,
    paused: (name: string, awaits = 'a task'): string => `${name} is paused, on no thread, while it awaits ${awaits}.`,
    queued: (name: string, queue: Queue): string => `${name} is ready, but has to wait for ${queues[queue]}.`,
    pending: (name: string, waitsFor?: string): string =>
      `${name} is not finished${waitsFor ? `, and waits for ${waitsFor}` : ''}.`,
    steps: (steps: readonly number[]): string => `(Step ${steps.join(' and ')} of the explanation.)`,
    cycle: (links: string): string => `Deadlock: ${links}.`,
    link: (from: string, relation: string, to: string): string => `${from} ${relation} ${to}`,
    nothing: 'something that never comes',
  },

  time(ms: number): string {
    const units = [
      [86_400_000, 'd'],
      [3_600_000, 'h'],
      [60_000, 'min'],
    ] as const;
    // Only where it is exact, so that two different times never read the same.
    const unit = units.find(([size]) => ms >= size && ms % size === 0);
    if (unit) return `${number(ms / unit[0])} ${unit[1]}`;
    return ms >= 10_000 ? `${number(ms / 1000)} s` : `${number(ms)} ms`;
  },
};
