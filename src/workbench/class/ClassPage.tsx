import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { strings } from '../strings';
import { classStrings as words } from '../strings/class';
import { droppedFiles, pickedFiles } from './given-files';
import { type Inputs, type Slot, useInputs } from './use-inputs';

export function ClassPage({ rubricUrl }: { readonly rubricUrl: string }): JSX.Element {
  const inputs = useInputs(rubricUrl);
  const { loaded, collection, roster, amended, found } = inputs;
  const [ready, setReady] = useState(false);
  const target = useDrops(inputs);
  useEffect(() => setReady(true), []);

  const held: Record<Slot, string | undefined> = {
    handIns:
      found === undefined
        ? collection && words.handIns.held(collection.submissions.length)
        : words.handIns.reading(found),
    roster: roster && words.roster.held(roster.name, roster.rows.length),
    checks: amended.size > 0 ? words.checks.held([...amended.values()].map(({ title }) => title)) : undefined,
  };
  return (
    <div class="class-page not-content needs-script" data-filled={!!collection}>
      <div class="intake">
        {(['handIns', 'roster', 'checks'] as const).map((slot) => (
          <DropZone key={slot} slot={slot} inputs={inputs} held={held[slot]} isTarget={target === slot} ready={ready} />
        ))}
      </div>
      {loaded && collection && (
        <loaded.Results rubric={loaded.rubric} collection={collection} roster={roster?.rows} amended={amended} />
      )}
    </div>
  );
}

/** Gives the slot that files are being dragged over. The whole page takes hand-ins, so that a near miss loses nothing. */
function useDrops({ add }: Inputs): Slot | undefined {
  const [target, setTarget] = useState<Slot>();
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const zone = event.target instanceof Element ? event.target.closest<HTMLElement>('[data-slot]') : null;
      const slot = (zone?.dataset.slot ?? 'handIns') as Slot;
      setTarget(event.type === 'dragover' ? slot : undefined);
      if (event.type === 'drop') add(slot, droppedFiles(event.dataTransfer));
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return target;
}

interface ZoneProps {
  readonly slot: Slot;
  readonly inputs: Inputs;
  /** A sentence on what it holds. */
  readonly held: string | undefined;
  readonly isTarget: boolean;
  readonly ready: boolean;
}

const accepted: Record<Slot, string> = { handIns: '.json,.zip,.txt', roster: '.csv,.tsv,.txt', checks: '.cs' };

function DropZone({ slot, inputs, held, isTarget, ready }: ZoneProps): JSX.Element {
  const [files, folder] = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  const isMain = slot === 'handIns';
  const isReading = isMain && inputs.found !== undefined;

  function onChange({ currentTarget: input }: { readonly currentTarget: HTMLInputElement }): void {
    inputs.add(slot, pickedFiles(input.files ?? []));
    // Picking the same file again, once mended, has to count as a change.
    input.value = '';
  }

  return (
    <section class="zone" data-slot={slot} data-target={isTarget} data-held={!!held} aria-labelledby={`zone-${slot}`}>
      <div class="zone-head">
        <h2 id={`zone-${slot}`}>{words[slot].heading}</h2>
        {held ? !isReading && <Icon name="tick" /> : !isMain && <span class="host">{words.optional}</span>}
        {held && (
          <Button
            look="quiet"
            aria-label={isReading ? undefined : words[slot].remove}
            onClick={() => inputs.remove(slot)}
          >
            {isReading ? strings.stop : words.remove}
          </Button>
        )}
      </div>
      <p aria-live="polite">{held ?? words[slot].invitation}</p>
      {inputs.refusals[slot]?.map((refusal) => (
        <p key={refusal} class="note problem" role="alert">
          {refusal}
        </p>
      ))}
      <div class="buttons">
        <Button look={isMain && !held ? 'primary' : 'normal'} disabled={!ready} onClick={() => files.current?.click()}>
          {words[slot].files}
        </Button>
        {isMain && (
          <Button disabled={!ready} onClick={() => folder.current?.click()}>
            {words.handIns.folder}
          </Button>
        )}
      </div>
      <input ref={files} type="file" hidden multiple={slot !== 'roster'} accept={accepted[slot]} onChange={onChange} />
      {isMain && <input ref={folder} type="file" hidden {...{ webkitdirectory: true }} onChange={onChange} />}
    </section>
  );
}
