import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Scenario } from '../../engine/results';
import type { ViewProps } from '../results/view';

export interface Steady {
  /** For the view's outermost element. */
  readonly root: RefObject<HTMLDivElement>;
  open(scenario: Scenario): void;
}

/** Opening a run changes the report above the view. This scrolls by as much, so the view stays under the pointer. */
export function useSteady({ scenario, onOpen }: ViewProps): Steady {
  const root = useRef<HTMLDivElement>(null);
  const asked = useRef<{ readonly scenario: Scenario; readonly top: number; readonly scrollY: number }>();

  useLayoutEffect(() => {
    const before = asked.current;
    if (before?.scenario !== scenario || !root.current) return;
    asked.current = undefined;
    const hasScrolled = Math.abs(scrollY - before.scrollY) > innerHeight / 2;
    if (!hasScrolled) scrollBy({ top: root.current.getBoundingClientRect().top - before.top, behavior: 'instant' });
  }, [scenario]);

  return {
    root,
    open(next): void {
      asked.current = { scenario: next, top: root.current?.getBoundingClientRect().top ?? 0, scrollY };
      onOpen(next);
    },
  };
}
