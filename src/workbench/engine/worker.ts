import { expose } from 'comlink';
import { markAnswer, positionAfter, rightPrediction } from '../../course/gradebook/mark';
import { createEngine, type Engine as PlainEngine } from '../../engine/index';
import { PartLoader } from './parts';
import type { ProgressMessage, WorkProgress } from './protocol';

const msBetweenCounts = 100;

function report(progress: WorkProgress): void {
  postMessage({ progress } satisfies ProgressMessage);
}

let countedAt = -Infinity;

function reportCount(progress: WorkProgress): void {
  if (performance.now() - countedAt < msBetweenCounts) return;
  countedAt = performance.now();
  report(progress);
}

function createOperations() {
  const plain = createEngine();
  // The page cannot pass a function, so the long operations are given theirs here.
  const counting: Partial<PlainEngine> = {
    grade: (exercise, answer, options) =>
      plain.grade(exercise, answer, { ...options, onProgress: (at) => reportCount({ kind: 'goal', ...at }) }),
    listOutcomes: (files, options) =>
      plain.listOutcomes(files, { ...options, onProgress: (schedules) => reportCount({ kind: 'search', schedules }) }),
  };
  return {
    ...plain,
    ...counting,
    markAnswer: markAnswer.bind(undefined, plain),
    rightPrediction: rightPrediction.bind(undefined, plain),
    positionAfter: positionAfter.bind(undefined, plain),
  };
}

const loader = new PartLoader(createOperations, (parts) =>
  report(parts.length > 0 ? { kind: 'download', parts } : { kind: 'work' }),
);

const operations = Object.keys(createOperations()).map((name) => [
  name,
  (...args: unknown[]) =>
    loader.call((current) => {
      countedAt = -Infinity;
      return Reflect.get(current, name)(...args);
    }),
]);

const engine = {
  ...(Object.fromEntries(operations) as ReturnType<typeof createOperations>),

  /** Takes a lock and never releases it. A worker can end without any event, but the browser then frees its locks. */
  holdLock(name: string): Promise<void> {
    return new Promise((held, refused) => {
      navigator.locks
        .request(name, () => {
          held();
          return new Promise(() => {});
        })
        .catch(refused);
    });
  },
};

export type Engine = typeof engine;

expose(engine);
report({ kind: 'work' });
