import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Entry, type Gradebook, scoreOf } from '../../course/gradebook/gradebook';
import { folded, labelOf } from '../../course/gradebook/names';
import { type Question, questionsOf } from '../../course/gradebook/rubric';
import { classStrings as words } from '../strings/class';
import type { Opened } from './AnswerDialog';
import { columns, rows } from './grid-axes';
import { Gap, GridHead, GridRow, type Spot, signs } from './grid-rows';

type Order = keyof typeof words.orders;

interface Props {
  readonly book: Gradebook;
  /** How many answers have no mark yet. The gradebook itself stays the same object as they come in. */
  readonly left: number;
  onOpen(opened: Opened): void;
}

export function Grid({ book, left, onOpen }: Props): JSX.Element {
  const [sought, seek] = useState('');
  const [order, setOrder] = useState<Order>('listed');
  const [first, setFirst] = useState<Spot>({ row: 0, column: 0 });
  const [wanted, setWanted] = useState<Spot & { readonly takesFocus?: boolean }>({ row: 0, column: 0 });
  const scroller = useRef<HTMLDivElement>(null);
  const questions = useMemo(() => questionsOf(book.rubric), [book]);
  const entries = useMemo(() => arranged(book.entries, questions, sought, order), [book, sought, order, left]);
  const head = useMemo(() => <GridHead book={book} />, [book, left]);

  const within = ({ row, column }: Spot): Spot => ({
    row: Math.max(0, Math.min(row, entries.length - 1)),
    column: Math.max(0, Math.min(column, questions.length - 1)),
  });
  const start = { row: rows.start(first.row, entries.length), column: columns.start(first.column, questions.length) };
  const drawn = entries.slice(start.row, start.row + rows.drawn);
  // One drawn cell is always in the tab order.
  const current = within({
    row: rows.nearest(start.row, wanted.row),
    column: columns.nearest(start.column, wanted.column),
  });

  useLayoutEffect(() => {
    const cell = wanted.takesFocus ? scroller.current?.querySelector<HTMLElement>('td[tabindex="0"]') : undefined;
    cell?.focus({ preventScroll: true });
    cell?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }, [wanted]);

  function open({ row, column }: Spot): void {
    const question = questions[column];
    const answered = entries.filter(({ pieces }) => pieces.has(question.id));
    const index = answered.indexOf(entries[row]);
    if (index >= 0) onOpen({ question, entries: answered, index });
  }

  function onClick({ target }: MouseEvent): void {
    const cell = target instanceof Element ? target.closest<HTMLTableCellElement>('td[data-result]') : null;
    if (!cell) return;
    const spot = { row: Number(cell.parentElement?.dataset.row), column: Number(cell.dataset.column) };
    setWanted(spot);
    open(spot);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = keySteps[event.key];
    if (step) {
      const next = within({ row: current.row + step[0], column: current.column + step[1] });
      setFirst({ row: rows.showing(start.row, next.row), column: columns.showing(start.column, next.column) });
      setWanted({ ...next, takesFocus: true });
    } else if (event.key === 'Enter' || event.key === ' ') open(current);
    else return;
    event.preventDefault();
  }

  function onScroll({ currentTarget }: { readonly currentTarget: HTMLElement }): void {
    const next = { row: rows.firstAt(currentTarget.scrollTop), column: columns.firstAt(currentTarget.scrollLeft) };
    if (next.row !== first.row || next.column !== first.column) setFirst(next);
  }

  return (
    <section class="card class-grid" aria-label={words.grid}>
      <div class="grid-tools">
        <label class="field">
          <span class="sr-only">{words.find}</span>
          <input
            type="search"
            placeholder={words.find}
            value={sought}
            onInput={({ currentTarget }) => seek(currentTarget.value)}
          />
        </label>
        <label class="field">
          <span class="sr-only">{words.order}</span>
          <select value={order} onChange={({ currentTarget }) => setOrder(currentTarget.value as Order)}>
            {Object.entries(words.orders).map(([value, name]) => (
              <option key={value} value={value}>
                {name}
              </option>
            ))}
          </select>
        </label>
      </div>
      <div class="grid-scroller" ref={scroller} onScroll={onScroll}>
        <table
          // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a table is the usual element for a grid
          role="grid"
          aria-label={words.grid}
          aria-colcount={questions.length + 2}
          aria-rowcount={entries.length + 3}
          style={{ '--row': `${rows.size}px`, '--column': `${columns.size}px`, '--columns': questions.length }}
          onClick={onClick}
          onKeyDown={onKeyDown}
        >
          {head}
          <tbody>
            <Gap count={start.row} />
            {drawn.map((entry, index) => (
              <GridRow
                key={start.row + index}
                entry={entry}
                questions={questions}
                row={start.row + index}
                firstColumn={start.column}
                focusColumn={start.row + index === current.row ? current.column : undefined}
              />
            ))}
            <Gap count={entries.length - start.row - drawn.length} />
          </tbody>
        </table>
        {entries.length === 0 && <p class="aside">{words.nobody}</p>}
      </div>
      <ul class="grid-legend" aria-hidden="true">
        {(['passed', 'failed', 'compile-error', 'runaway', 'ungraded', 'missing'] as const).map((state) => (
          <li key={state}>
            <span data-result={state}>{signs[state]}</span>
            {words.states[state]}
          </li>
        ))}
      </ul>
    </section>
  );
}

const keySteps: Readonly<Record<string, readonly [rows: number, columns: number] | undefined>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-15, 0],
  PageDown: [15, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

function arranged(entries: readonly Entry[], questions: readonly Question[], sought: string, order: Order): Entry[] {
  const parts = folded(sought).split(/\s+/);
  const found = entries.filter((entry) => parts.every((part) => folded(labelOf(entry)).includes(part)));
  if (order === 'listed') return found;
  const direction = order === 'lowest' ? 1 : -1;
  return found
    .map((entry) => ({ entry, score: scoreOf(entry, questions) ?? -1 }))
    .sort((a, b) => direction * (a.score - b.score))
    .map(({ entry }) => entry);
}
