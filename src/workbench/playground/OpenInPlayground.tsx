import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { RunOptions } from '../../engine/results';
import type { Workspace } from '../cards/use-workspace';
import { Button } from '../controls/Button';
import { strings } from '../strings';

interface Props {
  readonly workspace: Workspace;
  /** Opens the example as its author wrote it. */
  readonly url: string;
  readonly options: RunOptions;
}

/** A link that carries the reader's own changes to an example, and the run that a view has opened. */
export function OpenInPlayground({ workspace, url, options }: Props): JSX.Element {
  const { starter, text, lastRun } = workspace;
  const [href, setHref] = useState<string | null>(url);
  const opened = lastRun?.text === text && workspace.evidence?.isFromView ? lastRun : undefined;
  const settings = opened?.scenario.kind === 'program' ? opened.scenario.options : options;
  const isChanged = text !== starter.text || opened !== undefined;

  useEffect(() => {
    if (!isChanged) return setHref(url);
    let isCurrent = true;
    // Loaded only now, since most readers change nothing.
    import('./link')
      .then(({ writeLink }) =>
        writeLink({ name: starter.name, code: text, settings, schedule: opened?.result.schedule }),
      )
      .then(
        (fragment) => isCurrent && setHref(`${url.split('#')[0]}#${fragment}`),
        () => isCurrent && setHref(null),
      );
    return () => {
      isCurrent = false;
    };
  }, [text, lastRun?.scenario, isChanged]);

  const { openIn, cannotCarry } = strings.playground;
  if (href !== null) {
    return (
      <a class="button quiet" href={href}>
        {openIn}
      </a>
    );
  }
  return (
    <Button look="quiet" onClick={() => workspace.announce(cannotCarry)}>
      {openIn}
    </Button>
  );
}
