import { useEffect, useRef, useState } from 'preact/hooks';
import type { Remark } from '../../language/results';
import type { Workspace } from '../cards/use-workspace';
import { callEngine } from '../engine/client';

const typingPauseMs = 500;

/** The latest errors and advice, fetched once typing pauses, and whether they are about the present text. */
export function useRemarks({ text, files, graded }: Workspace): { remarks: readonly Remark[]; areFresh: boolean } {
  const [known, setKnown] = useState<{ text: string; remarks: readonly Remark[] } | null>(null);

  const hasAsked = useRef(false);

  useEffect(() => {
    const ask = (): void => {
      callEngine((engine) => engine.review(files, graded))
        // Run and Check report a broken engine; doing so at each keystroke would only nag.
        .catch(() => [])
        .then((remarks) => setKnown({ text, remarks }));
    };
    // The first call also starts the worker, so that it is ready for the first suggestion.
    const timer = setTimeout(ask, hasAsked.current ? typingPauseMs : 0);
    hasAsked.current = true;
    return () => clearTimeout(timer);
  }, [text]);

  return { remarks: known?.remarks ?? [], areFresh: known?.text === text };
}
