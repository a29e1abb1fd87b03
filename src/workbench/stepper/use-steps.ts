import { useEffect, useRef, useState } from 'preact/hooks';
import type { SourceFile } from '../../compiler/source';
import type { Scenario } from '../../engine/results';
import type { Step } from '../../stepping/steps';
import { callEngine } from '../engine/client';
import { type Fault, faultOf } from '../engine/protocol';

const pageSize = 200;
const pagesKept = 8;
/** This near the edge of a page, its neighbour is fetched. */
const reach = 40;

interface Loaded {
  readonly total: number;
  readonly files: readonly SourceFile[];
  /** The one fetched last is last. */
  readonly pages: ReadonlyMap<number, readonly Step[]>;
}

export interface Steps {
  /** Undefined until the first page has come. */
  readonly loaded: Loaded | undefined;
  /** The step that was asked for or, while that is on its way, the one before. */
  readonly step: Step | undefined;
  readonly fault: Fault | undefined;
  retry(): void;
}

/** A few pages of one scenario's steps, around `index`. One request is out at a time, so a scrub asks only for where it ends. */
export function useSteps(scenario: Scenario, index: number): Steps {
  const [loaded, setLoaded] = useState<Loaded>();
  const [state, setState] = useState<'idle' | 'fetching' | Fault>('idle');
  const shown = useRef<Step>();

  const pageOf = (step: number): number => Math.floor(Math.max(0, Math.min(step, (loaded?.total ?? 1) - 1)) / pageSize);
  const wanted = [index, index + reach, index - reach].map(pageOf).find((page) => !loaded?.pages.has(page));

  useEffect(() => {
    if (wanted === undefined || state !== 'idle') return;
    setState('fetching');
    const request = { from: wanted * pageSize, count: pageSize, needsTotal: !loaded };
    callEngine((engine) => engine.stepsOf(scenario, request)).then(
      ({ total, steps, files }) => {
        setLoaded((known) => ({
          total: known?.total ?? total ?? 0,
          files: known?.files ?? files,
          pages: new Map([...[...(known?.pages ?? [])].slice(1 - pagesKept), [wanted, steps]]),
        }));
        setState('idle');
      },
      (error: unknown) => setState(faultOf(error)),
    );
  }, [wanted, state]);

  shown.current = loaded?.pages.get(pageOf(index))?.[index % pageSize] ?? shown.current;
  return {
    loaded,
    step: shown.current,
    fault: typeof state === 'object' ? state : undefined,
    retry: () => setState('idle'),
  };
}
