import { useEffect, useState } from 'preact/hooks';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { SourceFile } from '../../compiler/source';
import { callEngine } from './client';

const typingPauseMs = 400;

/** Diagnostics in the file that holds `text`, fetched once typing pauses; null while they are not known. */
export function useDiagnostics(
  text: string,
  file: string,
  toFiles: (text: string) => SourceFile[],
): readonly Diagnostic[] | null {
  const [known, setKnown] = useState<{ text: string; diagnostics: readonly Diagnostic[] } | null>(null);

  useEffect(() => {
    const timer = setTimeout(() => {
      callEngine((engine) => engine.diagnose(toFiles(text)))
        .then((all) => setKnown({ text, diagnostics: all.filter((diagnostic) => diagnostic.file === file) }))
        // Run and Check report a broken engine; doing so at each keystroke would only nag.
        .catch(() => {});
    }, typingPauseMs);
    return () => clearTimeout(timer);
  }, [text]);

  return known?.text === text ? known.diagnostics : null;
}
