import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../controls/Button';
import type { ViewProps } from '../results/view';
import { strings } from '../strings';
import { Ending } from './Ending';
import { Headline } from './Headline';
import { programOf, withOptions } from './scenarios';
import { useModel } from './use-model';
import { useSteady } from './use-steady';

/** The first search is short enough to wait for. The learner can ask for each longer one. */
const budgets = [2000, 20_000, 200_000];
const tilesPerPage = 12;

/** Every way of ending that exploration finds. Each opens the schedule that leads to it. */
export function Outcomes(props: ViewProps): JSX.Element {
  const { files, options } = programOf(props.scenario);
  const subject = JSON.stringify([files, { ...options, schedule: undefined }], withSortedKeys);
  return <Search key={subject} {...props} />;
}

function withSortedKeys(_key: string, value: unknown): unknown {
  const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isRecord ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

function Search(props: ViewProps): JSX.Element {
  const { scenario, result } = props;
  const { root, open } = useSteady(props);
  const words = strings.views.outcomes;
  const program = programOf(scenario);
  const [effort, setEffort] = useState(0);
  const [limit, setLimit] = useState(tilesPerPage);
  const live = useModel(String(effort), (engine) =>
    engine.listOutcomes(program.files, { ...program.options, maxSchedules: budgets[effort] }),
  );
  const { outcomes = [], schedules = 0, exhaustive = false } = live.model ?? {};
  const longer = { name: words.searchLonger, run: () => setEffort(effort + 1) };

  return (
    <div class="outcomes" ref={root} data-exhaustive={live.model?.exhaustive}>
      <Headline
        live={live}
        working={words.working}
        action={!exhaustive && effort + 1 < budgets.length ? longer : undefined}
      >
        <strong>{words.found(outcomes.length, schedules)}</strong> {exhaustive ? words.exhaustive : words.partial}
      </Headline>
      <ol class="tiles">
        {outcomes.slice(0, limit).map(({ schedule, stdout, isUsual, ...ending }, index) => {
          const isShown = ending.outcome === result.outcome && stdout === result.stdout;
          return (
            <li key={schedule} class="tile" aria-current={isShown}>
              <Ending {...ending} />
              <div class="tile-foot">
                <Button
                  look="quiet"
                  aria-label={words.openNumber(index + 1)}
                  onClick={() => open(withOptions(program, { schedule }))}
                >
                  {words.open}
                </Button>
                <span class="aside">
                  {[isUsual && words.usual, isShown && words.shown].filter(Boolean).join(' · ')}
                </span>
              </div>
            </li>
          );
        })}
      </ol>
      {outcomes.length > limit && (
        <Button look="quiet" onClick={() => setLimit(limit * 4)}>
          {strings.views.more(outcomes.length - limit)}
        </Button>
      )}
    </div>
  );
}
