import type { ComponentType, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Scenario } from '../../engine/results';
import { strings } from '../strings';
import type { ViewProps } from './view';
import { type ViewEntry, viewsOf } from './view-list';

/** A row of buttons that each open one view of a run. The learner's choice outlasts the run. */
export function Views(props: ViewProps): JSX.Element {
  const views = viewsOf(props.scenario);
  // Undefined until the learner chooses; null once they have closed a view.
  const [chosen, setChosen] = useState<string | null>();
  const openId = chosen === undefined ? (props.firstView ?? openedUnasked(props)) : chosen;
  const open = views.find(({ id }) => id === openId);

  function onOpen(scenario: Scenario): void {
    // The view that asks is in use, even if it opened by itself and the next run would not open it.
    setChosen(open?.id);
    props.onOpen(scenario);
  }

  return (
    <div class="views">
      <fieldset class="view-buttons" aria-label={strings.lookCloser}>
        {views.map(({ id, name }) => (
          <button
            key={id}
            type="button"
            aria-expanded={id === open?.id}
            onClick={() => setChosen(id === open?.id ? null : id)}
          >
            {name}
          </button>
        ))}
      </fieldset>
      {open && (
        <div class="view" data-view={open.id}>
          <LazyView key={open.id} entry={open} view={{ ...props, onOpen }} />
        </div>
      )}
    </div>
  );
}

/** Words alone make a deadlock or a race hard to follow, so their picture is not left for the learner to find. */
function openedUnasked({ scenario, result }: ViewProps): string | undefined {
  // Clicks and requests are set in the host's view, which must not close under the learner's hand.
  if (scenario.kind === 'program' && (scenario.options.clicks?.length || scenario.options.requests)) return 'host';
  return result.findings.some(({ kind }) => kind === 'deadlock' || kind === 'data-race') ? 'timeline' : undefined;
}

function LazyView({ entry, view }: { readonly entry: ViewEntry; readonly view: ViewProps }): JSX.Element {
  const [loaded, setLoaded] = useState<{ readonly View: ComponentType<ViewProps> } | 'loading' | 'missing'>('loading');
  useEffect(() => {
    entry.load().then(
      (View) => setLoaded({ View }),
      () => setLoaded('missing'),
    );
  }, []);

  if (loaded === 'loading') return <p class="aside">{strings.viewLoading}</p>;
  if (loaded !== 'missing') return <loaded.View {...view} />;
  return (
    <p class="note caution" role="alert">
      {strings.viewMissing}
    </p>
  );
}
