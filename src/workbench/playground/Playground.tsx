import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../controls/Button';
import { pageStore } from '../progress/page-store';
import { strings } from '../strings';
import { type Opened, openAddress, openUsual } from './address';
import { Bench } from './Bench';
import { type Draft, listDrafts } from './drafts';
import { Picker } from './Picker';
import type { Offered, Shelf } from './program';

interface Props {
  /** A draft's storage key is this and its id. */
  readonly keyPrefix: string;
  readonly showpieces: readonly Offered[];
  readonly lessons: readonly Shelf[];
}

/** Follows the URL's fragment, which says what is open. */
export function Playground({ keyPrefix, showpieces, lessons }: Props): JSX.Element {
  const words = strings.playground;
  const [opened, setOpened] = useState<Opened>();
  const [refusal, setRefusal] = useState<string>();
  const [isPicking, setPicking] = useState(false);
  const drafts = (): Draft[] => listDrafts(pageStore(), keyPrefix);

  useEffect(() => {
    const examples = [...showpieces, ...lessons.flatMap(({ programs }) => programs)];
    const follow = (): void => {
      const fragment = location.hash.slice(1);
      // "Skip to content" leads to a place on the page.
      const found = document.getElementById(fragment) ? undefined : openAddress(fragment, examples, drafts());
      setRefusal(found && 'cause' in found ? found.cause : undefined);
      setOpened((current) => (found && 'program' in found ? found : (current ?? openUsual(examples, drafts()))));
    };
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  if (!opened) return <p class="aside playground-loading needs-script">{words.loading}</p>;
  return (
    <>
      {refusal && (
        <div class="note problem refusal" role="alert">
          <p>
            <strong>{words.refused}</strong> {refusal} {words.nothingChanged}
          </p>
          <Button look="quiet" onClick={() => setRefusal(undefined)}>
            {words.close}
          </Button>
        </div>
      )}
      <Bench key={opened.id} opened={opened} storageKey={keyPrefix + opened.id}>
        <Button aria-haspopup="dialog" onClick={() => setPicking(true)}>
          {words.open}
        </Button>
      </Bench>
      {isPicking && (
        <Picker
          drafts={drafts()}
          openId={opened.id}
          keyPrefix={keyPrefix}
          showpieces={showpieces}
          lessons={lessons}
          onClose={() => setPicking(false)}
        />
      )}
    </>
  );
}
