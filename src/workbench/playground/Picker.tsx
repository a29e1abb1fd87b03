import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../controls/Button';
import { pageStore } from '../progress/page-store';
import { strings } from '../strings';
import { type Draft, glimpseOf } from './drafts';
import type { Offered, Shelf } from './program';

interface Props {
  readonly drafts: readonly Draft[];
  readonly openId: string;
  readonly keyPrefix: string;
  readonly showpieces: readonly Offered[];
  readonly lessons: readonly Shelf[];
  onClose(): void;
}

/** Everything that can be opened, as links. A deleted draft can be restored until the dialog closes. */
export function Picker({ drafts, openId, keyPrefix, showpieces, lessons, onClose }: Props): JSX.Element {
  const words = strings.playground;
  const dialog = useRef<HTMLDialogElement>(null);
  const [deleted, setDeleted] = useState<readonly string[]>([]);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();

  function finish(): void {
    for (const id of deleted) pageStore().remove(keyPrefix + id);
    onClose();
  }

  function draftRow(draft: Draft): JSX.Element {
    const { id, program, changedAt, isSaved } = draft;
    const isDeleted = deleted.includes(id);
    const Entry = isDeleted ? 'del' : 'a';
    const facts = [words.changedAt(changedAt), id === openId && words.isOpen, !isSaved && words.notSaved];
    return (
      <li key={id}>
        <Entry class="entry" {...(!isDeleted && { href: `#draft=${id}`, onClick: close })}>
          <strong>{program.name}</strong> <span class="aside">{facts.filter(Boolean).join(' · ')}</span>{' '}
          <span class="glimpse">{glimpseOf(draft)}</span>
        </Entry>
        {id !== openId && (
          <Button
            look="quiet"
            aria-label={(isDeleted ? words.restoreOne : words.deleteOne)(program.name)}
            onClick={() => setDeleted(isDeleted ? deleted.filter((other) => other !== id) : [...deleted, id])}
          >
            {isDeleted ? words.restore : words.delete}
          </Button>
        )}
      </li>
    );
  }

  return (
    <dialog class="picker" ref={dialog} aria-label={words.pickerTitle} onClose={finish}>
      <div class="picker-head">
        <h2>{words.pickerTitle}</h2>
        {/* biome-ignore lint/a11y/useValidAnchor: the address opens the program; the click only closes the dialog */}
        <a class="button" href="#new" onClick={close}>
          {words.newProgram}
        </a>
        <Button look="quiet" onClick={close}>
          {words.close}
        </Button>
      </div>
      {drafts.length > 0 && (
        <>
          <h3>{words.yours}</h3>
          <ul class="drafts">{drafts.map(draftRow)}</ul>
        </>
      )}
      <h3>{words.showcase}</h3>
      <ul class="showpieces">
        {showpieces.map(({ id, title, about }) => (
          <li key={id}>
            <a class="entry" href={`#example=${id}`} onClick={close}>
              <strong>{title}</strong> <span class="aside">{about}</span>
            </a>
          </li>
        ))}
      </ul>
      {lessons.length > 0 && <h3>{words.fromLessons}</h3>}
      {lessons.map(({ title, programs }) => (
        <div key={programs[0].id} class="shelf">
          <h4>{title}</h4>
          <ul>
            {programs.map(({ id, name }) => (
              <li key={id}>
                <a href={`#example=${id}`} onClick={close}>
                  {name}
                </a>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </dialog>
  );
}
