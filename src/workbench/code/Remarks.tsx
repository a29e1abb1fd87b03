import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Remark } from '../../language/results';
import { Button } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { lessonLink } from '../results/lesson-links';
import { strings } from '../strings';
import type { Spot } from './editor-props';

const maxListed = 20;

interface Props {
  readonly remarks: readonly Remark[];
  readonly cursorLine: number;
  /** Shown while there are none. */
  readonly idle: string;
  onGoTo(spot: Spot): void;
}

/** The editor's foot. It keeps one height until its list is opened, so that the buttons below never move under a pointer. */
export function Remarks({ remarks, cursorLine, idle, onGoTo }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const first = remarks.find(({ line }) => line === cursorLine) ?? remarks.at(0);
  const count = strings.editor.count(remarks);
  return (
    <>
      <div class="editor-foot" data-severity={first?.severity}>
        <p>
          {first && <strong>{strings.editor.heading(first)} </strong>}
          {first?.message ?? idle}
        </p>
        {first && (
          <Button look="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {strings.editor.details(remarks.length)}
            <Icon name={isOpen ? 'up' : 'down'} />
          </Button>
        )}
        <span class="sr-only" aria-live="polite">
          {count}
        </span>
      </div>
      {isOpen && first && (
        <ul class="remarks" aria-label={count}>
          {remarks.slice(0, maxListed).map((remark, index) => (
            <Entry key={index} remark={remark} onGoTo={onGoTo} />
          ))}
          {remarks.length > maxListed && <li class="aside">{strings.moreDiagnostics(remarks.length - maxListed)}</li>}
        </ul>
      )}
    </>
  );
}

function Entry({ remark, onGoTo }: Pick<Props, 'onGoTo'> & { readonly remark: Remark }): JSX.Element {
  const { severity, code, line, column, message, explanation, lesson } = remark;
  const link = lesson ? lessonLink(lesson) : undefined;
  return (
    <li data-severity={severity}>
      <p class="remark-title">
        <strong>{strings.editor.severities[severity]}</strong>
        {severity !== 'advice' && <span class="remark-code">{code}</span>}
        <button type="button" onClick={() => onGoTo({ line, column })}>
          {strings.editor.goTo(line)}
        </button>
      </p>
      <p class="remark-message">{message}</p>
      <p>{explanation}</p>
      {link && (
        <p>
          {strings.editor.explainedIn} <a href={link.url}>{link.title}</a>
        </p>
      )}
    </li>
  );
}
