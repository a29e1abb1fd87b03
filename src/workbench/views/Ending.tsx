import type { JSX } from 'preact';
import type { Excerpt } from '../../engine/views';
import type { Finding } from '../../findings/finding';
import type { Outcome } from '../../runtime/outcome';
import { Icon } from '../controls/Icon';
import { outcomeIcons } from '../results/outcome-icons';
import { strings } from '../strings';
import './endings.css';

interface Props {
  readonly outcome: Outcome;
  readonly output: Excerpt;
  readonly findings: readonly Finding[];
}

/** How one run ended, short enough to stand beside others. */
export function Ending({ outcome, output, findings }: Props): JSX.Element {
  const kinds = [...new Set(findings.map(({ kind }) => kind))].filter((kind) => kind !== outcome);
  const isFlawed = outcome === 'completed' && findings.length > 0;
  return (
    <>
      <p class="tile-outcome" data-ending={isFlawed ? 'flawed' : outcome}>
        <span class="badge">
          <Icon name={isFlawed ? 'warning' : outcomeIcons[outcome]} />
        </span>
        {strings.outcomes[outcome]}
      </p>
      <div class="excerpt">
        {output.length === 0 && <p class="omitted">{strings.noOutput}</p>}
        {output.map((line, index) =>
          typeof line === 'number' ? (
            <p key={index} class="omitted">
              {strings.views.linesLeftOut(line)}
            </p>
          ) : (
            <p key={index}>{line.differs ? <mark>{line.text}</mark> : line.text}</p>
          ),
        )}
      </div>
      {kinds.length > 0 && <p class="tile-findings">{kinds.map((kind) => strings.findings[kind]).join(' · ')}</p>}
    </>
  );
}
