import { useEffect, useState } from 'preact/hooks';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import { callEngine, type EngineCall } from './client';

const typingPauseMs = 400;

/** Diagnostics for `text`, fetched once typing pauses; null while they are not known. */
export function useDiagnostics(
  text: string,
  diagnose: EngineCall<readonly Diagnostic[]>,
): readonly Diagnostic[] | null {
  const [known, setKnown] = useState<{ text: string; diagnostics: readonly Diagnostic[] } | null>(null);

  useEffect(() => {
    const timer = setTimeout(() => {
      callEngine(diagnose)
        .then((diagnostics) => setKnown({ text, diagnostics }))
        // Run and Check report a broken engine; doing so at each keystroke would only nag.
        .catch(() => {});
    }, typingPauseMs);
    return () => clearTimeout(timer);
  }, [text]);

  return known?.text === text ? known.diagnostics : null;
}
