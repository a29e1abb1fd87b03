import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Button } from '../controls/Button';
import { strings } from '../strings';
import { downloadProgress } from './download';
import { type ImportReport, importProgress } from './exchange';
import { type CourseOutline, lessonsOf } from './outline';
import { pageStore } from './page-store';
import { maxFileBytes, type Reading, readProgressFile } from './progress-file';

const words = strings.progress.transfer;

type News =
  | { readonly kind: 'exported'; readonly name: string }
  | { readonly kind: 'imported'; readonly name: string; readonly report: ImportReport }
  | { readonly kind: 'refused'; readonly name: string; readonly cause: string };

export function Transfer({ course, ready }: { readonly course: CourseOutline; readonly ready: boolean }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [news, setNews] = useState<News | null>(null);

  async function importPicked(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    setNews(null);
    setNews(importFile(file.name, await read(file, course.id)));
    // Picking the same file again, once mended, has to count as a change.
    input.value = '';
  }

  return (
    <section class="transfer needs-script">
      <h2 id="transfer">{words.heading}</h2>
      <p>{words.introduction}</p>
      <div class="buttons">
        <Button disabled={!ready} onClick={() => setNews({ kind: 'exported', name: downloadProgress(course.id) })}>
          {strings.progress.export}
        </Button>
        <Button disabled={!ready} onClick={() => picker.current?.click()}>
          {words.import}
        </Button>
        <input
          ref={picker}
          type="file"
          accept=".json,application/json"
          hidden
          onChange={(event) => importPicked(event.currentTarget)}
        />
      </div>
      <div role="status">
        {news?.kind === 'exported' && <p class="note">{words.exported(news.name)}</p>}
        {news?.kind === 'imported' && <Imported course={course} {...news} />}
      </div>
      {news?.kind === 'refused' && (
        <p class="note problem" role="alert">
          <strong>{words.refused(news.name)}</strong> {news.cause} {words.nothingChanged}
        </p>
      )}
    </section>
  );
}

async function read(file: File, course: string): Promise<Reading> {
  const bytes = await file
    .slice(0, maxFileBytes + 1)
    .arrayBuffer()
    .catch(() => undefined);
  return bytes ? readProgressFile(new Uint8Array(bytes), course) : { refusal: { kind: 'unreadable' } };
}

function importFile(name: string, reading: Reading): News {
  if ('refusal' in reading) return { kind: 'refused', name, cause: words.cause(reading.refusal) };
  const report = importProgress(pageStore(), reading.file);
  if (typeof report !== 'string') return { kind: 'imported', name, report };
  return { kind: 'refused', name, cause: report === 'full' ? words.noRoom : words.blocked };
}

function Imported({
  course,
  name,
  report,
}: {
  course: CourseOutline;
  name: string;
  report: ImportReport;
}): JSX.Element {
  const exercises = new Map(lessonsOf(course).flatMap((lesson) => lesson.exercises.map((each) => [each.id, each])));
  const known = report.changed.filter((id) => exercises.has(id)).length;
  return (
    <div class="note">
      <p>{words.imported(name, known, report.changed.length - known)}</p>
      {report.conflicts.length > 0 && (
        <>
          <p>{words.conflicts}</p>
          <ul>
            {report.conflicts.map(({ id, shown }) => {
              const exercise = exercises.get(id);
              return (
                <li key={id}>
                  {exercise ? <a href={exercise.url}>{exercise.title}</a> : id}: {words.shown[shown]}
                </li>
              );
            })}
          </ul>
        </>
      )}
    </div>
  );
}
