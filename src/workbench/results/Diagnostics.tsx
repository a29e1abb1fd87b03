import type { JSX } from 'preact';
import type { Diagnostic, Severity } from '../../compiler/diagnostics/diagnostic';
import { strings } from '../strings';
import { Place } from './Findings';

const maxShown = 10;
const tones: Record<Severity, string> = { error: 'problem', warning: 'caution', unsupported: 'ours' };

interface Props {
  readonly diagnostics: readonly Diagnostic[];
  readonly file: string;
}

export function stopsCompilation(diagnostic: Diagnostic): boolean {
  return diagnostic.severity !== 'warning';
}

export function Diagnostics({ diagnostics, file }: Props): JSX.Element {
  const gravestFirst = [...diagnostics.filter(stopsCompilation), ...diagnostics.filter((d) => !stopsCompilation(d))];
  return (
    <>
      {gravestFirst.slice(0, maxShown).map((diagnostic, index) => (
        <div key={index} class={`note ${tones[diagnostic.severity]}`} data-diagnostic={diagnostic.code}>
          <p class="note-title">
            <strong>{strings.severities[diagnostic.severity]}</strong> <span class="code">{diagnostic.code}</span>{' '}
            <Place at={diagnostic} column={diagnostic.column} file={file} />
          </p>
          <p class="message">{diagnostic.message}</p>
          <p>{diagnostic.explanation}</p>
        </div>
      ))}
      {diagnostics.length > maxShown && <p class="aside">{strings.moreDiagnostics(diagnostics.length - maxShown)}</p>}
    </>
  );
}
