import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { SourceLine } from '../../../compiler/source';
import type { Moment, WindowModel } from '../../../engine/views';
import { strings } from '../../strings';
import { lastBy, nameAt } from './playback';

interface Props {
  readonly model: WindowModel;
  readonly ms: number;
  onGo(ms: number, at: SourceLine | undefined): void;
}

interface Told {
  readonly ms: number;
  readonly sentence: string;
  readonly at?: SourceLine;
  readonly tone: 'plain' | 'click' | 'bad';
}

function tell(model: WindowModel, moment: Moment): Told {
  const words = strings.views.window;
  const { ms } = moment;
  switch (moment.kind) {
    case 'hold': {
      const { fromMs, toMs, call, at } = moment.hold;
      return { ms, at, tone: 'bad', sentence: `${words.frozenFor(toMs - fromMs)} ${words.cause(call, at?.line)}` };
    }
    case 'click': {
      const { button, taken } = moment.click;
      const sentence = words.clicked(nameAt(model, button, ms), taken?.result, (taken?.ms ?? ms) - ms);
      return { ms, tone: 'click', sentence };
    }
    case 'change': {
      const { control, aspect, value, setMs, drawnMs, at } = moment.change;
      const change = `${nameAt(model, control, ms)}: ${words.aspect(aspect, value)}`;
      const lateMs = drawnMs === undefined ? undefined : drawnMs - setMs;
      return { ms, at, tone: 'plain', sentence: words.changed(change, lateMs) };
    }
  }
}

/** The window's story in words. It is one stop for Tab, and the arrow keys go from moment to moment. */
export function Moments({ model, ms, onGo }: Props): JSX.Element | null {
  const words = strings.views.window;
  const told = useMemo(() => model.moments.map((moment) => tell(model, moment)), [model]);
  const [picked, setPicked] = useState(-1);
  const list = useRef<HTMLOListElement>(null);
  const latest = lastBy(told, (moment) => moment.ms, ms);
  const current = told[picked]?.ms === ms ? picked : latest;
  const rowAt = (index: number): HTMLElement | undefined => list.current?.querySelectorAll('button')[index];

  useEffect(() => {
    const [box, row] = [list.current, rowAt(Math.max(0, current))];
    // Not scrollIntoView, which would also move the page.
    if (box && row)
      box.scrollTop = Math.min(
        row.offsetTop,
        Math.max(box.scrollTop, row.offsetTop + row.offsetHeight - box.clientHeight),
      );
  }, [current]);

  function go(index: number): void {
    setPicked(index);
    onGo(told[index].ms, told[index].at);
    rowAt(index)?.focus();
  }

  function move(event: KeyboardEvent, from: number): void {
    const to = { ArrowUp: from - 1, ArrowDown: from + 1, Home: 0, End: told.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    if (told[to]) go(to);
  }

  if (told.length === 0) return null;
  return (
    <ol class="moments" ref={list} aria-label={words.moments}>
      {told.map((moment, index) => (
        <li key={index}>
          <button
            type="button"
            data-tone={moment.tone}
            data-past={index <= latest}
            aria-current={index === current}
            tabIndex={index === Math.max(0, current) ? 0 : -1}
            onClick={() => go(index)}
            onKeyDown={(event) => move(event, index)}
          >
            <span class="moment-time">{strings.milliseconds(moment.ms)}</span> <span>{moment.sentence}</span>
          </button>
        </li>
      ))}
      {model.momentsLeftOut > 0 && <li class="aside">{words.moreMoments(model.momentsLeftOut)}</li>}
    </ol>
  );
}
