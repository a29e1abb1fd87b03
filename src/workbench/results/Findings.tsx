import type { JSX } from 'preact';
import type { SourceLine } from '../../compiler/source';
import type { Finding } from '../../findings/finding';
import { strings } from '../strings';
import { lessonLink } from './lesson-links';

interface Props {
  readonly findings: readonly Finding[];
  /** The learner's file, whose lines need no file name. */
  readonly file: string;
}

export function Findings({ findings, file }: Props): JSX.Element {
  return (
    <>
      {findings.map((finding) => (
        <FindingNote key={finding.message} finding={finding} file={file} />
      ))}
    </>
  );
}

interface FindingProps {
  readonly finding: Finding;
  readonly file: string;
}

function FindingNote({ finding, file }: FindingProps): JSX.Element {
  return (
    <div class={`note ${finding.kind === 'unsupported' ? 'ours' : 'problem'}`} data-finding={finding.kind}>
      <p class="note-title">
        <strong>{strings.findings[finding.kind]}</strong>
      </p>
      <p>{withoutTitle(finding)}</p>
      <Steps finding={finding} file={file} />
      {finding.remedy && (
        <p class="remedy">
          <strong>{strings.remedy}</strong> {finding.remedy}
        </p>
      )}
      <LessonLink lesson={finding.lesson} />
    </div>
  );
}

/** A summary stands alone in a terminal, so it may begin with the words that head it here. */
function withoutTitle({ kind, summary }: Finding): string {
  const title = `${strings.findings[kind]}: `;
  if (!summary.startsWith(title)) return summary;
  // Only an ordinary word takes a capital: a variable's name keeps its case.
  return summary
    .slice(title.length)
    .replace(/^(the|an?|two|tasks|pool|thread) /, (word) => word[0].toUpperCase() + word.slice(1));
}

/** A finding's steps, numbered as their lines are in the code; a deadlock's close into a loop. */
export function Steps({ finding: { summary, steps, lines, waits }, file }: FindingProps): JSX.Element | null {
  if (steps.length === 0) {
    const places = lines
      .filter((line) => !mentions(summary, line))
      .map((line) => <Place key={line} at={{ file, line }} file={file} />);
    return places.length > 0 ? <p class="places">{places}</p> : null;
  }
  const isCycle = waits?.isCycle && steps.length > 1;
  return (
    <ol class={isCycle ? 'steps cycle' : 'steps'}>
      {steps.map(({ text, at }, index) => (
        <li key={index}>
          {text} {at && !mentions(text, at.line) && <Place at={at} file={file} />}
        </li>
      ))}
    </ol>
  );
}

export function LessonLink({ lesson }: Pick<Finding, 'lesson'>): JSX.Element | null {
  const link = lesson && lessonLink(lesson);
  if (!link) return null;
  return (
    <p class="lesson-link">
      {strings.explainedIn} <a href={link.url}>{link.title}</a>
    </p>
  );
}

function mentions(text: string, line: number): boolean {
  return new RegExp(`\\bline ${line}\\b`, 'i').test(text);
}

export function Place(props: {
  readonly at: SourceLine;
  readonly column?: number;
  readonly file: string;
}): JSX.Element {
  const { at, column, file } = props;
  const place = column === undefined ? strings.line(at.line) : strings.lineAndColumn(at.line, column);
  return <span class="place">{at.file === file ? place : strings.inFile(at.file, place)}</span>;
}
