import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Collection } from '../../course/gradebook/collect';
import { fileText } from '../../course/gradebook/formats';
import { type Gradebook, noticesOf, openGradebook, scoreOf, stumblesOf } from '../../course/gradebook/gradebook';
import { Pieces } from '../../course/gradebook/marking';
import { pointsOf } from '../../course/gradebook/points';
import type { RosterRow } from '../../course/gradebook/roster';
import { questionsOf, type Rubric } from '../../course/gradebook/rubric';
import { Button } from '../controls/Button';
import { saveFile } from '../controls/save-file';
import { strings } from '../strings';
import { classStrings as words } from '../strings/class';
import { AnswerDialog, type Opened } from './AnswerDialog';
import { Grid } from './Grid';
import { Notices, Stumbles } from './lists';
import type { Amended } from './reading';
import { type Marking, useMarking } from './use-marking';
import '../views/fields.css';
import './results.css';
import './grid.css';

interface Props {
  readonly rubric: Rubric;
  readonly collection: Collection;
  readonly roster: readonly RosterRow[] | undefined;
  readonly amended: Amended;
}

export function Results({ rubric, collection, roster, amended }: Props): JSX.Element {
  const [pieces] = useState(() => new Pieces());
  const [chosen, choose] = useState('');
  const [opened, open] = useState<Opened>();
  const book = useMemo(() => {
    const assignments = rubric.assignments
      .filter(({ id }) => !chosen || id === chosen)
      .map((each) => ({ ...each, questions: each.questions.map((question) => amended.get(question.id) ?? question) }));
    return openGradebook({ ...rubric, assignments }, collection, roster, pieces);
  }, [collection, roster, amended, chosen]);
  const marking = useMarking(book);
  const [notices, stumbles] = useMemo(() => [noticesOf(book), stumblesOf(book)] as const, [book, marking.left]);

  function download(format: keyof typeof words.formats): void {
    const isJson = format === 'json';
    const stem = [rubric.course, chosen, 'grades', isJson || format === 'csv' ? '' : format].filter(Boolean).join('-');
    saveFile(`${stem}.${isJson ? 'json' : 'csv'}`, fileText(format, book), isJson ? 'application/json' : 'text/csv');
  }

  return (
    <div class="class-results" data-marking={marking.state}>
      <div class="card class-bar">
        <Standing book={book} marking={marking} />
        {rubric.assignments.length > 1 && (
          <label class="field">
            {words.assignment}
            <select value={chosen} onChange={({ currentTarget }) => choose(currentTarget.value)}>
              <option value="">{words.allAssignments}</option>
              {rubric.assignments.map(({ id, title }) => (
                <option key={id} value={id}>
                  {title}
                </option>
              ))}
            </select>
          </label>
        )}
        <fieldset class="buttons" aria-label={words.download} disabled={marking.state !== 'done'}>
          <span class="field" aria-hidden="true">
            {words.download}
          </span>
          {(['csv', 'canvas', 'moodle', 'json'] as const).map((format) => (
            <Button key={format} look={format === 'csv' ? 'primary' : 'normal'} onClick={() => download(format)}>
              {words.formats[format]}
            </Button>
          ))}
        </fieldset>
      </div>
      <Notices notices={notices} />
      {book.entries.length > 0 && (
        <div class="class-panes">
          <Grid book={book} left={marking.left} onOpen={open} />
          <Stumbles stumbles={stumbles} isDone={marking.state === 'done'} onOpen={open} />
        </div>
      )}
      {opened && <AnswerDialog opened={opened} onOpen={open} onClose={() => open(undefined)} />}
    </div>
  );
}

function Standing({ book, marking }: { readonly book: Gradebook; readonly marking: Marking }): JSX.Element {
  const { state, total, left } = marking;
  if (state === 'done') {
    const questions = questionsOf(book.rubric);
    const scores = book.entries.flatMap((entry) => scoreOf(entry, questions) ?? []);
    const average = scores.reduce((sum, score) => sum + score, 0) / scores.length;
    return (
      <div class="class-standing">
        <p role="status">
          <strong>{words.graded(scores.length)}</strong>{' '}
          {scores.length > 0 && words.average(average, pointsOf(questions))}
        </p>
      </div>
    );
  }
  const sentences = { grading: words.grading(total - left, total), stopped: words.stopped(left), failed: words.failed };
  return (
    <div class="class-standing">
      <p role="status" aria-busy={state === 'grading'}>
        {sentences[state]}
        <progress aria-label={words.progress} value={total - left} max={total} />
      </p>
      <Button
        icon={state === 'grading' ? 'stop' : 'play'}
        onClick={state === 'grading' ? marking.stop : marking.resume}
      >
        {state === 'grading' ? strings.stop : words.resume}
      </Button>
    </div>
  );
}
