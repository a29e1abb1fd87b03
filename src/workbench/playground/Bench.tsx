import type { ComponentChildren, JSX } from 'preact';
import { CodePane } from '../cards/CodePane';
import { LastRun, Toolbar, Troubles } from '../cards/Toolbar';
import { Button } from '../controls/Button';
import { strings } from '../strings';
import { SettingsForm } from './SettingsForm';
import { Takeaway, useTakeaway } from './Takeaway';
import { type BenchProps, useBench } from './use-bench';

/** One program: its code and settings beside its results. The children lead the row of actions. */
export function Bench({ children, ...props }: BenchProps & { readonly children: ComponentChildren }): JSX.Element {
  const words = strings.playground;
  const { workspace, program, isDraft, hasOtherSettings, hasStaleSchedule, change } = useBench(props);
  const takeaway = useTakeaway(program);
  const { lastRun, saved, starter } = workspace;

  return (
    <>
      <div class="playground-actions">
        {children}
        <p class="aside">{!saved.problem && words.origins[isDraft ? 'draft' : props.opened.origin]}</p>
        <div class="buttons">
          <Button onClick={takeaway.share}>{words.share}</Button>
          <Button onClick={takeaway.download}>{words.download}</Button>
        </div>
      </div>
      <Takeaway {...takeaway} />
      <div class="bench">
        <section class="card bench-code" aria-label={words.code}>
          <SettingsForm settings={program.settings} onChange={change} />
          <CodePane workspace={workspace} hosts={[program.settings.host]} canReset={workspace.text !== starter.text} />
        </section>
        <section class="card bench-results" aria-label={words.results}>
          <Toolbar workspace={workspace} />
          <Troubles workspace={workspace} />
          {hasStaleSchedule && <p class="note caution">{words.staleSchedule}</p>}
          {hasOtherSettings && <p class="aside settings-changed">{words.settingsChanged}</p>}
          <LastRun workspace={workspace} />
          {!lastRun && (
            <div class="section nothing-yet">
              <p>{words.nothingYet}</p>
              <p class="aside">{words.thenViews}</p>
            </div>
          )}
        </section>
      </div>
    </>
  );
}
