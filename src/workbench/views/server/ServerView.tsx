import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type ScriptedRequests, scriptLimits } from '../../../runtime/hosts/script';
import type { ViewProps } from '../../results/view';
import { strings } from '../../strings';
import { Headline } from '../Headline';
import { NumberField } from '../NumberField';
import { withOptions } from '../scenarios';
import { useModel } from '../use-model';
import { useSteady } from '../use-steady';
import { Charts, scaleOf } from './Charts';
import { Figures } from './Figures';
import { Tables } from './Tables';
import './server.css';

/** Offered while the run is of a single request, which shows little. */
const firstLoad: ScriptedRequests = { count: 40, apartMs: 25 };

/** The requests of a run, and the thread pool that served them. */
export function ServerView(props: ViewProps): JSX.Element {
  const { scenario } = props;
  const words = strings.views.server;
  const { root, open } = useSteady(props);
  const live = useModel(scenario, (engine) => engine.serverView(scenario));
  const { model } = live;

  return (
    <div class="server-view" ref={root}>
      <Headline live={live} working={words.working} isQuiet>
        {model && (
          <>
            <strong>{words.tally(model.requests.length, model.answered, model.failed)}</strong>{' '}
            {model.requests.length > 0 && words.waited(model.longestWaitMs)}
          </>
        )}
      </Headline>
      {scenario.kind === 'program' && (
        <LoadForm load={scenario.options.requests} onSend={(requests) => open(withOptions(scenario, { requests }))} />
      )}
      {model && (
        <>
          <Figures model={model} />
          <Charts model={model} scale={scaleOf([model])} remark={words.tablesBelow} />
          <Tables model={model} />
        </>
      )}
    </div>
  );
}

interface LoadProps {
  readonly load: ScriptedRequests | undefined;
  onSend(load: ScriptedRequests): void;
}

function LoadForm({ load, onSend }: LoadProps): JSX.Element {
  const words = strings.views.server;
  const [edited, setEdited] = useState<{ readonly from: LoadProps['load']; readonly load: ScriptedRequests }>();
  const shown = edited && edited.from === load ? edited.load : (load ?? firstLoad);
  const edit = (change: Partial<ScriptedRequests>): void => setEdited({ from: load, load: { ...shown, ...change } });

  function send(event: SubmitEvent): void {
    event.preventDefault();
    onSend(shown);
  }

  return (
    <form class="load" onSubmit={send}>
      <NumberField
        label={words.count}
        value={shown.count}
        least={1}
        most={scriptLimits.requests}
        onChange={(count) => edit({ count })}
      />
      <NumberField
        label={words.apart}
        value={shown.apartMs}
        least={0}
        most={scriptLimits.ms}
        onChange={(apartMs) => edit({ apartMs })}
      />
      <button type="submit" class="button">
        {words.send}
      </button>
    </form>
  );
}
