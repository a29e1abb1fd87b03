import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { SourceLine } from '../../compiler/source';
import type { Moment } from '../../stepping/steps';
import { clickedLine } from '../code/clicked-line';
import type { Code } from '../code/code';
import { Tokens } from '../code/Tokens';
import { strings } from '../strings';
import { colourOf, SuspendedBadge, ThreadBadge } from './Badge';

const mostBadges = 3;

interface Props {
  readonly code: Code;
  readonly moment: Moment;
  /** The line to mark and keep in view, and the thread whose colour marks it. */
  readonly at: SourceLine | undefined;
  readonly thread: number | undefined;
  onPick?(line: SourceLine): void;
}

/** The code, with a badge in the margin where each thread is and where each async method is suspended. */
export function ThreadedCode({ code, moment, at, thread, onPick }: Props): JSX.Element {
  const box = useRef<HTMLPreElement>(null);
  const current = at?.file === code.name ? at.line : undefined;
  const badges = badgesByLine(code.name, moment);

  // Only the box scrolls. `scrollIntoView` would move the page too, and the controls from under the pointer.
  useEffect(() => {
    const pre = box.current;
    const line = pre?.querySelector<HTMLElement>('[aria-current]');
    if (!pre || !line) return;
    const top = line.getBoundingClientRect().top - pre.getBoundingClientRect().top;
    const margin = line.offsetHeight;
    if (top < margin || top > pre.clientHeight - 2 * margin)
      pre.scrollTo({ top: pre.scrollTop + top - pre.clientHeight / 2 });
  }, [current, code.name]);

  function onClick(event: MouseEvent): void {
    const line = clickedLine(event);
    if (line) onPick?.({ file: code.name, line });
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: this is code, not a form's fieldset
    // biome-ignore lint/a11y/useKeyWithClickEvents: the scrubber reaches every step by keyboard
    <pre
      ref={box}
      class="listing st-code"
      role="group"
      aria-label={strings.stepper.codeOf(code.name)}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must be reachable by keyboard
      tabIndex={0}
      style={colourOf(thread)}
      onClick={onClick}
    >
      <code>
        {code.lines.map((tokens, index) => (
          <span
            key={index}
            class="line"
            data-line={index + 1}
            aria-current={index + 1 === current ? 'step' : undefined}
          >
            <span class="st-margin">{badges.get(index + 1)?.slice(0, mostBadges)}</span>
            <Tokens tokens={tokens} plain={breakable} />
            {'\n'}
          </span>
        ))}
      </code>
    </pre>
  );
}

/** Lets a line wrap after a bracket or before a dot, rather than in the middle of a name. */
function breakable(text: string): (string | JSX.Element)[] {
  return text
    .split(/(?<=\()(?!\))|(?=\.)/)
    .flatMap((part, index) => (index === 0 && !part.startsWith('.') ? part : [<wbr key={index} />, part]));
}

function badgesByLine(file: string, { threads, suspended }: Moment): Map<number, JSX.Element[]> {
  const badges = new Map<number, JSX.Element[]>();
  const add = ({ line }: SourceLine, badge: JSX.Element): void => {
    badges.set(line, [...(badges.get(line) ?? []), badge]);
  };
  const runningFirst = threads.items.toSorted((a, b) => Number(b.state === 'running') - Number(a.state === 'running'));
  for (const thread of runningFirst) {
    const frame = thread.stack.items.find(({ at }) => at.file === file);
    if (frame) add(frame.at, <ThreadBadge key={thread.id} thread={thread} />);
  }
  const awaits = new Map(suspended.items.filter(({ at }) => at.file === file).map(({ at }) => [at.line, at]));
  for (const at of awaits.values()) add(at, <SuspendedBadge key="suspended" />);
  return badges;
}
