import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Assignment, Exercise } from '../../course/course';
import { type Choice, chooseAnswer } from '../../course/gradebook/choose-answer';
import { handInFileName, type Identity, maxNameLength, writeHandIn } from '../../course/gradebook/hand-in';
import { pointsOf } from '../../course/gradebook/points';
import { noProgress, progressKey } from '../../course/progress';
import { Button } from '../controls/Button';
import { saveFile } from '../controls/save-file';
import { handInStrings as words } from '../strings/hand-in';
import { readIdentity, saveIdentity } from './identity';
import { type CourseOutline, lessonsOf } from './outline';
import { pageStore } from './page-store';

export interface Coursework {
  readonly assignments: readonly Assignment[];
  /** By exercise id. */
  readonly kinds: Readonly<Record<string, Exercise['kind']>>;
  readonly classUrl: string;
}

interface Props extends Coursework {
  readonly course: CourseOutline;
  readonly ready: boolean;
}

interface Work extends Choice {
  readonly id: string;
  readonly title: string;
  readonly url: string;
}

/** It ends the page, and its cautions end it, so that they move nothing when storage has been read. */
export function HandIn({ course, ready, assignments, kinds, classUrl }: Props): JSX.Element {
  const [identity, setIdentity] = useState<Identity>({ name: '', id: '' });
  const [news, setNews] = useState<{ readonly sentence: string; readonly isProblem?: boolean }>();
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => setIdentity(readIdentity(course.id)), []);

  const readWork = (): Work[] =>
    lessonsOf(course)
      .flatMap(({ exercises }) => exercises)
      .map((exercise) => {
        const progress = ready ? pageStore().read(progressKey(course.id, exercise.id)).progress : noProgress;
        return { ...exercise, ...chooseAnswer(kinds[exercise.id], progress) };
      });
  const work = readWork();

  function change(part: Partial<Identity>): void {
    setIdentity({ ...identity, ...part });
    saveIdentity(course.id, { ...identity, ...part });
    setNews(undefined);
  }

  function download(event: Event): void {
    event.preventDefault();
    const learner = { name: identity.name.trim(), id: identity.id.trim() };
    if (!learner.name && !learner.id) {
      setNews({ sentence: words.needsIdentity, isProblem: true });
      form.current?.querySelector('input')?.focus();
      return;
    }
    const answers = new Map(readWork().flatMap(({ id, answer }) => (answer ? [[id, answer] as const] : [])));
    const handIn = { course: course.id, learner, createdAt: new Date().toISOString(), answers };
    const name = handInFileName(handIn);
    saveFile(name, writeHandIn(handIn), 'application/json');
    setNews({ sentence: words.downloaded(name, answers.size) });
  }

  return (
    <section class="hand-in needs-script">
      <h2 id="hand-in">{words.heading}</h2>
      <p>{words.introduction}</p>
      <p class="aside">
        {words.teaching} <a href={classUrl}>{words.toClass}</a>
      </p>
      <div class="assignments">
        {assignments.map((assignment) => (
          <AssignmentRow key={assignment.id} assignment={assignment} work={work} />
        ))}
      </div>
      <form ref={form} onSubmit={download}>
        {(['name', 'id'] as const).map((field) => (
          <label key={field}>
            {words[field]}
            <input
              type="text"
              value={identity[field]}
              maxLength={maxNameLength}
              autocomplete={field === 'name' ? 'name' : 'off'}
              disabled={!ready}
              onInput={({ currentTarget }) => change({ [field]: currentTarget.value })}
            />
          </label>
        ))}
        <Button type="submit" look="primary" disabled={!ready}>
          {words.download}
        </Button>
      </form>
      <div aria-live="polite">{news && <p class={news.isProblem ? 'note problem' : 'note'}>{news.sentence}</p>}</div>
      {(['lost', 'earlier'] as const).map((standing) => (
        <Caution key={standing} standing={standing} work={work.filter((each) => each.standing === standing)} />
      ))}
    </section>
  );
}

function AssignmentRow({ assignment, work }: { assignment: Assignment; work: readonly Work[] }): JSX.Element {
  const rows = assignment.exercises.flatMap(({ id, points }) =>
    work
      .filter((each) => each.id === id)
      .map((each) => ({ ...each, points, isEarned: each.standing === 'passed' || each.standing === 'earlier' })),
  );
  return (
    <details>
      <summary>
        {assignment.title}
        <span class="points">{words.points(pointsOf(rows.filter(({ isEarned }) => isEarned)), pointsOf(rows))}</span>
      </summary>
      <dl>
        {rows.map(({ id, title, url, points, isEarned }) => (
          <div key={id} data-earned={isEarned}>
            <dt>
              <a href={url}>{title}</a>
            </dt>
            <dd class="points">{words.points(isEarned ? points : 0, points)}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

function Caution({ standing, work }: { standing: 'lost' | 'earlier'; work: readonly Work[] }): JSX.Element | null {
  if (work.length === 0) return null;
  return (
    <div class={standing === 'lost' ? 'note caution' : 'note'}>
      <p>{words.cautions[standing]}</p>
      <ul>
        {work.map(({ id, title, url }) => (
          <li key={id}>
            <a href={url}>{title}</a>
          </li>
        ))}
      </ul>
    </div>
  );
}
