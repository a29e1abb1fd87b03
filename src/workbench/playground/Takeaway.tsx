import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../controls/Button';
import { saveFile } from '../controls/save-file';
import { callEngine } from '../engine/client';
import { strings } from '../strings';
import { LinkError, writeLink } from './link';
import type { Program } from './program';
import { projectOf } from './project';

type Note =
  | { readonly kind: 'said'; readonly sentence: string }
  | { readonly kind: 'link'; readonly url: string; readonly sentence: string }
  | { readonly kind: 'cautions'; readonly cautions: readonly string[] };

export interface TakeawayState {
  readonly note: Note | undefined;
  share(): void;
  download(): void;
  save(cautions: readonly string[]): void;
}

/** Sharing and downloading. What they have to say is about one state of the program, and goes when that changes. */
export function useTakeaway(program: Program): TakeawayState {
  const words = strings.playground;
  const about = JSON.stringify(program);
  const [last, setLast] = useState<{ readonly about: string; readonly note: Note }>();
  const show = (note: Note): void => setLast({ about, note });
  const say = (sentence: string): void => show({ kind: 'said', sentence });

  function save(cautions: readonly string[]): void {
    const { fileName, zip } = projectOf(program, cautions);
    saveFile(fileName, zip, 'application/zip');
    say(words.downloaded(fileName));
  }

  return {
    note: last?.about === about ? last.note : undefined,
    save,

    async share(): Promise<void> {
      try {
        const url = new URL(`#${writeLink(program)}`, location.href).href;
        const lead = (await copy(url)) ? words.copied : words.notCopied;
        show({ kind: 'link', url, sentence: `${lead} ${words.carries(program.schedule !== undefined)}` });
      } catch (error) {
        if (!(error instanceof LinkError)) throw error;
        say(words.tooBig);
      }
    },

    async download(): Promise<void> {
      const { name, code, settings } = program;
      say(words.inspecting);
      const cautions: string[] = await callEngine((engine) => engine.portabilityOf({ name, text: code })).then(
        (notes) => notes.map(words.portability),
        () => [words.notInspected],
      );
      if (settings.host !== 'console') cautions.push(words.otherHost(strings.hosts[settings.host]));
      if (cautions.length === 0) save([]);
      else show({ kind: 'cautions', cautions });
    },
  };
}

/** Pages on plain HTTP have no clipboard, and a browser may refuse it to any page. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export function Takeaway({ note, save }: TakeawayState): JSX.Element {
  const words = strings.playground;
  const panel = useRef<HTMLDivElement>(null);
  const link = useRef<HTMLInputElement>(null);
  useEffect(() => {
    link.current?.focus();
    link.current?.select();
  }, [note]);

  function saveAnyway(cautions: readonly string[]): void {
    // The button is about to go.
    panel.current?.focus();
    save(cautions);
  }

  return (
    <div
      class={`takeaway ${note ? 'note' : ''} ${note?.kind === 'cautions' ? 'caution' : ''}`}
      ref={panel}
      tabIndex={-1}
    >
      <div aria-live="polite">
        {note && <p>{note.kind === 'cautions' ? <strong>{words.differs}</strong> : note.sentence}</p>}
        {note?.kind === 'cautions' && (
          <ul>
            {note.cautions.map((caution) => (
              <li key={caution}>{caution}</li>
            ))}
          </ul>
        )}
      </div>
      {note?.kind === 'link' && (
        <label class="field">
          <span class="sr-only">{words.linkLabel}</span>
          <input ref={link} type="text" readOnly value={note.url} />
        </label>
      )}
      {note?.kind === 'cautions' && <Button onClick={() => saveAnyway(note.cautions)}>{words.downloadAnyway}</Button>}
    </div>
  );
}
