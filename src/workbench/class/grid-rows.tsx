import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Entry, type Gradebook, scoreOf } from '../../course/gradebook/gradebook';
import { labelOf } from '../../course/gradebook/names';
import { pointsOf } from '../../course/gradebook/points';
import { type Question, questionsOf } from '../../course/gradebook/rubric';
import { classStrings as words } from '../strings/class';
import { columns, rows } from './grid-axes';

export interface Spot {
  readonly row: number;
  readonly column: number;
}

export type CellState = keyof typeof words.states;

/** A cell tells its state by its sign as well as by its colour. */
export const signs: Readonly<Record<CellState, string>> = {
  passed: '✓',
  failed: '×',
  'compile-error': '!',
  runaway: '∞',
  ungraded: '?',
  waiting: '…',
  missing: '·',
};

export function stateOf({ pieces }: Entry, { id }: Question): CellState {
  const piece = pieces.get(id);
  return piece ? (piece.mark?.status ?? 'waiting') : 'missing';
}

export function GridHead({ book }: { readonly book: Gradebook }): JSX.Element {
  const questions = questionsOf(book.rubric);
  const handedIn = book.entries.filter(({ submission }) => submission);
  const passRate = (question: Question): number | undefined => {
    const states = handedIn.map((entry) => stateOf(entry, question));
    if (states.length === 0 || states.includes('waiting')) return undefined;
    return Math.round((100 * states.filter((state) => state === 'passed').length) / states.length);
  };
  return (
    <>
      <colgroup>
        <col class="who" />
        <col class="score" />
        <col span={questions.length} />
      </colgroup>
      <thead>
        <tr aria-rowindex={1}>
          <th class="who" scope="col" rowSpan={2}>
            {words.learner}
          </th>
          <th class="score" scope="col" rowSpan={2}>
            {words.score}
          </th>
          {book.rubric.assignments.map(({ id, title, questions }) => (
            <th key={id} class="assignment" scope="colgroup" colSpan={questions.length} title={title}>
              {title}
            </th>
          ))}
        </tr>
        <tr aria-rowindex={2}>
          {questions.map(({ id, title, points }) => (
            <th key={id} class="question" scope="col" title={words.worth(title, points)}>
              <span>{title}</span>
            </th>
          ))}
        </tr>
        <tr class="rates" aria-rowindex={3}>
          <th class="who" scope="row">
            {words.passRate}
          </th>
          <td class="score">/{pointsOf(questions)}</td>
          {questions.map((question) => (
            <td key={question.id}>{passRate(question)}</td>
          ))}
        </tr>
      </thead>
    </>
  );
}

/** The room of rows that are not drawn. */
export function Gap({ count }: { readonly count: number }): JSX.Element {
  // biome-ignore lint/a11y/noAriaHiddenOnFocusable: it is empty, and takes no focus
  return <tr aria-hidden="true" style={{ height: `${count * rows.size}px` }} />;
}

interface RowProps {
  readonly entry: Entry;
  readonly questions: readonly Question[];
  readonly row: number;
  readonly firstColumn: number;
  /** Of the cell that is in the tab order, if this row has it. */
  readonly focusColumn: number | undefined;
}

/** It is drawn again only when one of its cells has changed. */
export function GridRow({ entry, questions, row, firstColumn, focusColumn }: RowProps): JSX.Element {
  const score = scoreOf(entry, questions);
  const states = questions.slice(firstColumn, firstColumn + columns.drawn).map((question) => stateOf(entry, question));
  return useMemo(
    () => (
      <tr data-row={row} aria-rowindex={row + 4} class={entry.submission ? undefined : 'absent'}>
        <th class="who" scope="row" title={labelOf(entry)}>
          <bdi>{entry.name || entry.id}</bdi> {entry.name && <bdi class="aside">{entry.id}</bdi>}
        </th>
        <td class="score" title={entry.submission ? undefined : words.noHandIn}>
          {score ?? '–'}
        </td>
        {firstColumn > 0 && <td colSpan={firstColumn} />}
        {states.map((state, index) => {
          const column = firstColumn + index;
          return (
            <td
              key={column}
              data-column={column}
              data-result={state}
              tabIndex={column === focusColumn ? 0 : -1}
              aria-colindex={column + 3}
              aria-label={words.states[state]}
              title={`${questions[column].title}: ${words.states[state]}`}
            >
              {signs[state]}
            </td>
          );
        })}
      </tr>
    ),
    [entry, questions, row, firstColumn, focusColumn, score, states.join()],
  );
}
