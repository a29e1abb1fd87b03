import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Stumble } from '../../course/gradebook/gradebook';
import { indexBy } from '../../course/gradebook/names';
import type { Notice } from '../../course/gradebook/notice';
import { Button } from '../controls/Button';
import { classStrings as words } from '../strings/class';
import type { Opened } from './AnswerDialog';

/** The first items, and a button for as many again. */
function useFirst<T>(items: readonly T[], count: number): readonly [readonly T[], JSX.Element | false] {
  const [limit, setLimit] = useState(count);
  const more = items.length > limit && (
    <Button look="quiet" onClick={() => setLimit(limit * 2)}>
      {words.showMore(items.length - limit)}
    </Button>
  );
  return [items.slice(0, limit), more];
}

/** A button for each kind. Files that could not be read are shown unasked, because their owners have no grade. */
export function Notices({ notices }: { readonly notices: readonly Notice[] }): JSX.Element | null {
  const groups = indexBy(notices, ({ kind }) => [kind]);
  const [openKind, setOpenKind] = useState('unreadable');
  const open = groups.get(openKind);
  if (groups.size === 0) return null;
  return (
    <section class="class-notices" aria-label={words.notices}>
      <div class="buttons">
        {[...groups].map(([kind, group]) => (
          <button
            key={kind}
            type="button"
            data-severity={group[0].severity}
            aria-expanded={kind === openKind}
            onClick={() => setOpenKind(kind === openKind ? '' : kind)}
          >
            {words.noticeKinds[group[0].kind]} <strong>{group.length}</strong>
          </button>
        ))}
      </div>
      {open && <NoticeList key={openKind} notices={open} />}
    </section>
  );
}

function NoticeList({ notices }: { readonly notices: readonly Notice[] }): JSX.Element {
  const [shown, more] = useFirst(notices, 10);
  return (
    <div class={notices[0].severity === 'problem' ? 'note caution' : 'note'}>
      <ul>
        {shown.map(({ about, message }, index) => (
          <li key={index}>
            <strong>{about}</strong> {message}
          </li>
        ))}
      </ul>
      {more}
    </div>
  );
}

interface StumblesProps {
  readonly stumbles: readonly Stumble[];
  readonly isDone: boolean;
  onOpen(opened: Opened): void;
}

export function Stumbles({ stumbles, isDone, onOpen }: StumblesProps): JSX.Element {
  const [shown, more] = useFirst(stumbles, 8);
  return (
    <section class="card class-stumbles" aria-labelledby="stumbles">
      <h2 id="stumbles">{words.stumbles}</h2>
      {isDone && stumbles.length === 0 && <p class="aside">{words.noStumbles}</p>}
      <ol>
        {shown.map(({ question, goal, entries, of }) => (
          <li key={`${question.id} ${goal?.isPrivate} ${goal?.name}`}>
            <button
              type="button"
              class="stumble"
              style={{ '--share': entries.length / of }}
              onClick={() => onOpen({ question, entries, index: 0, goal: goal?.name })}
            >
              <span class="aside">{question.title}</span>
              <span class="stumble-goal">
                {goal ? words.notMet(goal.name) : words.wholeFailures[question.kind]}{' '}
                {goal?.isPrivate && <span class="host">{words.private}</span>}
              </span>
              <span class="stumble-count">{words.share(entries.length, of)}</span>
            </button>
          </li>
        ))}
      </ol>
      {more}
    </section>
  );
}
