import { useEffect, useMemo, useState } from 'preact/hooks';
import { type Gradebook, unmarked } from '../../course/gradebook/gradebook';
import { type Marker, markAll } from '../../course/gradebook/marking';
import { EngineLine } from '../engine/client';
import { faultOf } from '../engine/protocol';

/** Each worker has its own copy of the engine, and all share the tab's memory. */
const mostWorkers = 8;
const redrawMs = 300;

export interface Marking {
  readonly state: 'grading' | 'stopped' | 'failed' | 'done';
  /** Of the answers that had no mark when this gradebook was opened. */
  readonly total: number;
  readonly left: number;
  stop(): void;
  resume(): void;
}

/** Grades what the gradebook lacks, and redraws now and then as the marks come in. */
export function useMarking(book: Gradebook): Marking {
  const pieces = useMemo(() => unmarked(book), [book]);
  const [pause, setPause] = useState<{ readonly book: Gradebook; readonly state: 'stopped' | 'failed' }>();
  const [, redraw] = useState({});
  const paused = pause?.book === book ? pause.state : undefined;

  useEffect(() => {
    const waiting = pieces.filter(({ mark }) => !mark);
    if (paused || waiting.length === 0) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const count = Math.min(navigator.hardwareConcurrency || 2, mostWorkers, waiting.length);
    const lines = Array.from({ length: count }, () => new EngineLine());
    // A worker, or a part of the engine, that cannot load must not pass for a fault in the answers.
    const fail = (): void => {
      if (!signal.aborted) setPause({ book, state: 'failed' });
      controller.abort();
    };
    const markers = lines.map(
      (line): Marker =>
        (job, turn) =>
          line
            .call((engine) => engine.markAnswer(job), turn)
            .catch((error: unknown) => {
              if (faultOf(error).isDownload) fail();
              throw error;
            }),
    );
    const timer = setInterval(() => redraw({}), redrawMs);

    Promise.all(lines.map((line) => line.call((engine) => engine.listGoals(''), signal)))
      .then(() => markAll(waiting, markers, { triesEveryGoal: true, signal }))
      .catch(fail)
      .finally(() => {
        clearInterval(timer);
        for (const line of lines) line.close();
        redraw({});
      });
    return () => controller.abort();
  }, [pieces, paused]);

  const left = pieces.filter(({ mark }) => !mark).length;
  return {
    state: left === 0 ? 'done' : (paused ?? 'grading'),
    total: pieces.length,
    left,
    stop: () => setPause({ book, state: 'stopped' }),
    resume: () => setPause(undefined),
  };
}
