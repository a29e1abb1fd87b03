import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { strings } from '../strings';
import { changesBetween } from './changes';
import { type Code, splitLines } from './code';
import { quickColours } from './quick-colours';
import { Stretches } from './Stretches';

/** The solution, with the learner's lines that it drops struck in between. Signs and numbers are drawn by CSS. */
export function Diff({ mine, solution }: { readonly mine: string; readonly solution: Code }): JSX.Element {
  const lines = splitLines(mine);
  const rows = useMemo(() => changesBetween(lines, splitLines(solution.text)), [mine, solution]);
  const colours = useMemo(() => quickColours(lines.join('\n')), [mine]);
  const count = (kind: string): number => rows.filter((row) => row.kind === kind).length;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must be reachable by keyboard */}
      {/* biome-ignore lint/a11y/useSemanticElements: this is code, not a form's fieldset */}
      <pre class="listing diff" role="group" aria-label={strings.editor.diffLabel} tabIndex={0}>
        <code>
          {rows.map(({ kind, index, words }) => {
            const Line = kind === 'added' ? 'ins' : kind === 'removed' ? 'del' : 'span';
            return (
              <Line key={`${kind} ${index}`} class="line">
                {kind !== 'same' && <span class="sr-only">{strings.editor.lineKinds[kind]}</span>}
                <Stretches tokens={(kind === 'removed' ? colours : solution.lines)[index]} stretches={words} />
                {'\n'}
              </Line>
            );
          })}
        </code>
      </pre>
      <p class="diff-key">{strings.editor.diffKey(count('removed'), count('added'))}</p>
    </>
  );
}
