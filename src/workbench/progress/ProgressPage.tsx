import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { progressKey, type Standing } from '../../course/progress';
import { strings } from '../strings';
import { handInStrings } from '../strings/hand-in';
import { type Coursework, HandIn } from './HandIn';
import {
  type CourseOutline,
  type LessonOutline,
  lessonsOf,
  readPlace,
  type Standings,
  standingsIn,
  tally,
  whereToContinue,
} from './outline';
import { pageStore } from './page-store';
import { Transfer } from './Transfer';

const words = strings.progress;

interface Props {
  readonly course: CourseOutline;
  readonly coursework: Coursework;
}

/** Every row is in the built HTML, so reading storage changes words and marks, and moves nothing. */
export function ProgressPage({ course, coursework }: Props): JSX.Element {
  const [reads, setReads] = useState(0);
  useEffect(() => {
    const reread = (): void => setReads((count) => count + 1);
    reread();
    return pageStore().subscribe(reread);
  }, []);

  const ready = reads > 0;
  const standings: Standings = ready ? standingsIn(pageStore(), course.id) : () => 'untouched';
  const lessons = lessonsOf(course);
  const exercises = lessons.flatMap((lesson) => lesson.exercises.map(({ id }) => id));
  const { solved, count } = tally(exercises, standings);
  const next = ready ? whereToContinue(course, readPlace(course.id), standings) : undefined;
  const keys = ready ? [progressKey(course.id, ''), ...pageStore().keys(progressKey(course.id, ''))] : [];
  const problems = new Set(keys.flatMap((key) => pageStore().read(key).problem ?? []));

  return (
    <div class="progress-page not-content">
      <div class="card overall needs-script">
        <p class="total">{words.solvedOf(solved, count)}</p>
        <div class="strip" aria-hidden="true">
          {exercises.map((id) => (
            <span key={id} data-standing={standings(id)} />
          ))}
        </div>
        <a class="button primary" href={(next ?? lessons[0]).url}>
          {next ? words.continue : strings.start}
        </a>
        <a class="to-transfer" href="#hand-in">
          {handInStrings.link}
        </a>
        <a class="to-transfer" href="#transfer">
          {words.toTransfer}
        </a>
      </div>
      {[...problems].map((problem) => (
        <p key={problem} class="note caution" role="alert">
          {problem === 'damaged' ? words.someDamaged : words.storage[problem]}
        </p>
      ))}
      {course.chapters.map((chapter, index) => (
        <section key={index}>
          <h2>{chapter.title}</h2>
          {chapter.lessons.map((lesson) => (
            <Lesson key={lesson.id} lesson={lesson} standings={standings} />
          ))}
        </section>
      ))}
      <Transfer course={course} ready={ready} />
      <HandIn course={course} ready={ready} {...coursework} />
    </div>
  );
}

function Lesson({ lesson, standings }: { readonly lesson: LessonOutline; readonly standings: Standings }): JSX.Element {
  return (
    <div class="lesson-row">
      <h3>
        <a href={lesson.url}>{lesson.title}</a>
      </h3>
      {lesson.exercises.length === 0 ? (
        <p class="aside">{words.noExercises}</p>
      ) : (
        <ul>
          {lesson.exercises.map(({ id, title, url }) => (
            <Exercise key={id} title={title} url={url} standing={standings(id)} />
          ))}
        </ul>
      )}
    </div>
  );
}

function Exercise({ title, url, standing }: { title: string; url: string; standing: Standing }): JSX.Element {
  return (
    <li data-standing={standing}>
      <a href={url}>{title}</a>
      <span class="state needs-script">{words.standings[standing]}</span>
    </li>
  );
}
