import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { SourceFile, SourceLine } from '../../compiler/source';
import type { Step } from '../../stepping/steps';
import { uncoloured } from '../code/code';
import { useHighlighted } from '../code/use-highlighted';
import { Button } from '../controls/Button';
import { FaultNote } from '../engine/FaultNote';
import type { ViewProps } from '../results/view';
import { strings } from '../strings';
import { colourOf } from './Badge';
import { Controls } from './Controls';
import { OutputSoFar, Queues, Statics, Suspended, Tasks, Threads } from './panels';
import { ThreadedCode } from './ThreadedCode';
import { useSteps } from './use-steps';
import './moment.css';
import './stepper.css';

const words = strings.stepper;

/** While playing, a step stays for about as long as its sentence takes to read. */
const dwell = { leastMs: 500, msPerCharacter: 22 } as const;

/** One run, a step at a time in either direction. Another run starts afresh. */
export function Stepper(props: ViewProps): JSX.Element {
  const key = useMemo(() => JSON.stringify(props.scenario), [props.scenario]);
  return <Steps key={key} {...props} />;
}

function Steps({ scenario, picked }: ViewProps): JSX.Element {
  const [index, setIndex] = useState(0);
  const [isPlaying, setPlaying] = useState(false);
  const { loaded, step, fault, retry } = useSteps(scenario, index);
  const last = (loaded?.total ?? 1) - 1;

  function go(target: number): void {
    setPlaying(false);
    setIndex(target);
  }

  /** To the next step on that line, among those at hand. */
  function goToLine({ file, line }: SourceLine): void {
    const there = [...(loaded?.pages.values() ?? [])].flat().filter(({ at }) => at?.file === file && at.line === line);
    there.sort((a, b) => a.index - b.index);
    const next = there.find((candidate) => candidate.index > index) ?? there.at(0);
    if (next) go(next.index);
  }

  useEffect(() => {
    if (picked) goToLine(picked);
  }, [picked?.file, picked?.line, loaded !== undefined]);

  useEffect(() => {
    if (!isPlaying || step?.index !== index) return undefined;
    if (index === last) {
      setPlaying(false);
      return undefined;
    }
    const timer = setTimeout(() => setIndex(index + 1), dwell.leastMs + step.sentence.length * dwell.msPerCharacter);
    return () => clearTimeout(timer);
  }, [isPlaying, index, step]);

  const trouble = fault && (
    <FaultNote fault={fault} ours={words.failed}>
      <Button onClick={retry}>{words.retry}</Button>
    </FaultNote>
  );
  if (!loaded || !step) return trouble || <p class="aside">{words.loading}</p>;

  function play(): void {
    if (!isPlaying && index === last) setIndex(0);
    setPlaying(!isPlaying);
  }

  return (
    <div class="st-stepper" data-step={step.index + 1}>
      <Controls step={step} index={index} total={loaded.total} isPlaying={isPlaying} onGo={go} onPlay={play} />
      {trouble}
      <p class="st-sentence" style={colourOf(step.thread)} aria-live="polite" aria-atomic="true">
        {step.sentence}
      </p>
      <StepView step={step} files={loaded.files} isStale={step.index !== index} onPick={goToLine} />
    </div>
  );
}

interface StepViewProps {
  readonly step: Step;
  readonly files: readonly SourceFile[];
  readonly isStale: boolean;
  onPick(line: SourceLine): void;
}

function StepView({ step, files, isStale, onPick }: StepViewProps): JSX.Element {
  // The support code has no steps of its own, so the learner's code stays on show while it is at work.
  const own = files.filter(({ role = 'learner' }) => role === 'learner');
  const file = own.find(({ name }) => name === step.at?.file) ?? own[0];
  const blank = useMemo(() => uncoloured(file.name, ''), [file.name]);
  const code = useHighlighted(blank, file.text);
  const shown = { moment: step, file: file.name };
  return (
    <div class="st-step" aria-busy={isStale}>
      <ThreadedCode code={code} moment={step} at={step.at} thread={step.thread} onPick={onPick} />
      <div class="st-columns">
        <div>
          <Threads {...shown} />
          <Statics {...shown} />
        </div>
        <div>
          <Suspended {...shown} />
          <Queues {...shown} />
          <Tasks {...shown} />
          <OutputSoFar {...shown} />
        </div>
      </div>
    </div>
  );
}
