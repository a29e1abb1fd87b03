import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { RunOptions } from '../../engine/results';
import { describeRun, useWorkspace, type Workspace } from '../cards/use-workspace';
import { type Code, uncoloured } from '../code/code';
import { useHighlighted } from '../code/use-highlighted';
import { strings } from '../strings';
import type { ProgramScenario } from '../views/scenarios';
import type { Opened } from './address';
import { withDraft } from './drafts';
import { LinkError, writeLink } from './link';
import { areSame, type Program, type Settings, settingsOf } from './program';

export interface BenchProps {
  readonly opened: Opened;
  readonly storageKey: string;
}

export interface BenchState {
  readonly workspace: Workspace;
  /** As it stands, with the schedule of the result shown if that is still about this code and these settings. */
  readonly program: Program;
  /** It has been edited, now or earlier. */
  readonly isDraft: boolean;
  readonly hasOtherSettings: boolean;
  /** The result shown is not the one that the link asked for. */
  readonly hasStaleSchedule: boolean;
  change(options: RunOptions): void;
}

/** A workspace whose run options can change, and which becomes a draft at its first edit. */
export function useBench({ opened, storageKey }: BenchProps): BenchState {
  const { id, program: original } = opened;
  const [settings, setSettings] = useState(original.settings);
  const [stale, setStale] = useState<ProgramScenario>();
  const starter = useStarter(original);
  const { host, ...options } = settings;
  const workspace = useWorkspace({
    storageKey,
    starter,
    host,
    options,
    onOpened: (scenario) => scenario.kind === 'program' && adopt(settingsOf(scenario.options)),
  });
  const { saved, text, lastRun } = workspace;
  const isDraft = saved.progress.draft !== undefined || saved.progress.code !== null;

  // A view's run ends after the render that began it, by when the learner may have typed.
  const latest = useRef({ settings, isDraft });
  latest.current = { settings, isDraft };

  function keep(kept: Settings): void {
    saved.update((progress) => withDraft(progress, { ...original, settings: kept }, Date.now()));
    setAddress(`draft=${id}`);
  }

  function adopt(next: Settings): void {
    if (areSame(next, latest.current.settings)) return;
    setSettings(next);
    if (latest.current.isDraft) keep(next);
    else showAsLink({ ...original, settings: next, schedule: undefined });
  }

  useEffect(() => {
    if (!saved.ready) return;
    if (!startsAsListing()) workspace.editor.open();
    if (original.schedule !== undefined) showLinkedRun(workspace, original, setStale);
  }, [saved.ready]);

  const ran = lastRun?.scenario.kind === 'program' ? lastRun.scenario.options : undefined;
  const hasOtherSettings = ran !== undefined && !areSame(ran, settings);
  const schedule = (lastRun?.text === text && !hasOtherSettings && lastRun.result.schedule) || undefined;
  return {
    workspace: {
      ...workspace,
      setText(changed): void {
        workspace.setText(changed);
        keep(settings);
      },
    },
    program: { name: original.name, code: text, settings, schedule },
    isDraft,
    hasOtherSettings,
    hasStaleSchedule: stale !== undefined && stale === lastRun?.scenario,
    change: (changed) => adopt(settingsOf({ ...settings, ...changed })),
  };
}

/** On a touch screen, an open editor would bring up the keyboard. */
function startsAsListing(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}

/** Only a listing needs its colours, which take a download. */
function useStarter({ name, code }: Program): Code {
  const [blank, plain] = useMemo(() => [uncoloured(name, ''), uncoloured(name, code)], []);
  const coloured = useHighlighted(blank, startsAsListing() ? code : '');
  return coloured.text === code ? coloured : plain;
}

/** A link may be older than the simulator that opens it. Then its schedule no longer fits, and the usual one is run. */
function showLinkedRun(workspace: Workspace, program: Program, onStale: (usual: ProgramScenario) => void): void {
  const { name, code, settings, schedule } = program;
  const usual: ProgramScenario = { kind: 'program', files: [{ name, text: code }], options: settings };
  const linked: ProgramScenario = { ...usual, options: { ...settings, schedule } };
  workspace.ask(
    'running',
    async (engine) => {
      try {
        return describeRun(linked, await engine.runScenario(linked));
      } catch (error) {
        if (!(error instanceof Error && error.name === 'ScheduleError')) throw error;
        const answered = describeRun(usual, await engine.runScenario(usual));
        onStale(usual);
        return { ...answered, news: `${answered.news}. ${strings.playground.staleSchedule}` };
      }
    },
    (answered) => answered,
  );
}

/** So that a reload keeps the settings of a program that is not yet a draft. */
function showAsLink(program: Program): void {
  try {
    setAddress(writeLink(program));
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
  }
}

function setAddress(fragment: string): void {
  // Safari throws at a page that calls this too often, as one for each keystroke would.
  if (location.hash !== `#${fragment}`) history.replaceState(history.state, '', `#${fragment}`);
}
