/** The lines of the picture: from an await to where it resumes, around a deadlock, and across a race. */
import type { Arrow } from '../../timeline/model';
import { strings } from '../strings';
import { type Range, rangeOf, thinnest } from './bars';
import type { Layout, PlacedRow } from './layout';

/** Any more arrows than one for so many pixels would hide the bars. Those of the picked span are always drawn. */
const pixelsPerArrow = 16;
const head = 6;

export interface Head {
  readonly x: number;
  readonly y: number;
  readonly points: 'up' | 'down' | 'left';
}

export interface Connector {
  readonly kind: Arrow['kind'] | 'fault';
  /** For an SVG path. */
  readonly path: string;
  readonly heads: readonly Head[];
  readonly isPicked?: boolean;
  readonly caption?: Caption;
}

export interface Caption {
  readonly x: number;
  readonly y: number;
  /** Which part of it is at `x`. */
  readonly anchor: 'start' | 'middle' | 'end';
  readonly text: string;
  readonly steps: readonly number[];
}

const round = (value: number): number => Math.round(value * 10) / 10;
const middleOf = ({ y, height }: PlacedRow): number => y + height / 2;

/** Leaves one row and meets another, both at a right angle. */
function curve(x1: number, from: PlacedRow, x2: number, to: PlacedRow): Pick<Connector, 'path' | 'heads'> {
  const isDown = to.y > from.y;
  const y1 = to.y < from.y ? from.y : from.y + from.height;
  const tip = isDown ? to.y : to.y + to.height;
  const y2 = tip + (isDown ? -head : head);
  const bend = from === to ? y1 + 22 : (y1 + y2) / 2;
  return {
    path: `M${round(x1)} ${y1}C${round(x1)} ${bend} ${round(x2)} ${bend} ${round(x2)} ${y2}`,
    heads: [{ x: x2, y: tip, points: isDown ? 'down' : 'up' }],
  };
}

function inside({ left, right }: Range, x: number): number {
  const inset = Math.min(7, (right - left) / 2);
  return Math.min(Math.max(x, left + inset), right - inset);
}

export function arrowsIn(layout: Layout, view: Range, picked: number | undefined): Connector[] {
  const { timeline, rows, rowOf, xs } = layout;
  const isPicked = ({ from, to }: Arrow): boolean => from === picked || to === picked;
  const targetOf = ({ kind, at, to }: Arrow): number =>
    xs[kind === 'wakes' ? timeline.spans[to].to : Math.max(at, timeline.spans[to].from)];
  const isPlain = (span: number): boolean => {
    const { left, right } = rangeOf(layout, span);
    return rows[rowOf[span]].kind !== 'group' && right - left >= thinnest;
  };
  const inView = timeline.arrows.filter((arrow) => targetOf(arrow) >= view.left && xs[arrow.at] <= view.right);
  const plain = inView.filter((arrow) => !isPicked(arrow) && isPlain(arrow.from) && isPlain(arrow.to));
  const most = Math.max(30, (view.right - view.left) / pixelsPerArrow);
  return [...(plain.length <= most ? plain : []), ...inView.filter(isPicked).slice(0, most)].map((arrow) => {
    const x1 = inside(rangeOf(layout, arrow.from), xs[arrow.at]);
    const x2 = inside(rangeOf(layout, arrow.to), targetOf(arrow));
    return {
      kind: arrow.kind,
      isPicked: isPicked(arrow),
      ...curve(x1, rows[rowOf[arrow.from]], x2, rows[rowOf[arrow.to]]),
    };
  });
}

export function raceLine(layout: Layout): Connector[] {
  const { timeline, rows, rowOf } = layout;
  if (!timeline.race) return [];
  const [first, second] = timeline.race.map((span) => {
    const { left, right } = rangeOf(layout, span);
    return { x: (left + right) / 2, row: rows[rowOf[span]] };
  });
  const there = curve(first.x, first.row, second.x, second.row);
  const back = curve(second.x, second.row, first.x, first.row);
  const y =
    first.row === second.row ? first.row.y + first.row.height + 18 : (middleOf(first.row) + middleOf(second.row)) / 2;
  const caption = {
    x: (first.x + second.x) / 2,
    y,
    anchor: 'middle',
    text: strings.picture.unordered,
    steps: [],
  } as const;
  return [{ kind: 'fault', path: there.path, heads: [...there.heads, ...back.heads], caption }];
}

/** From each box of a deadlock to the next: straight if they are neighbours, and otherwise around the right side. */
export function ringLines(layout: Layout): Connector[] {
  const { timeline, rows, rowOf, xs, boxWidth, isNarrow } = layout;
  if (!timeline.deadlock) return [];
  const { chain, isCycle } = timeline.deadlock;
  const left = xs[xs.length - 1];
  const right = left + boxWidth;
  const rowAt = (index: number): PlacedRow => rows[rowOf[chain[index % chain.length].span]];
  const order = chain.map((_, index) => rowAt(index)).sort((a, b) => a.y - b.y);
  const room = layout.width - right - 4;
  const straight = new Set<PlacedRow>();
  let detours = 0;

  return chain.map(({ relation, relationSteps: steps, skipped }, index): Connector => {
    const [from, to] = [rowAt(index), rowAt(index + 1)];
    const text = skipped > 0 ? strings.picture.through(skipped) : strings.picture.relations[relation];
    const x = left + 14;
    const below = from.y + from.height;
    if (!isCycle && index === chain.length - 1) {
      const caption = { x: left, y: below + 24, anchor: 'start', text: strings.picture.never, steps } as const;
      return { kind: 'fault', path: `M${x} ${below}v10`, heads: [{ x, y: below + 15, points: 'down' }], caption };
    }
    const upper = from.y < to.y ? from : to;
    if (Math.abs(order.indexOf(from) - order.indexOf(to)) === 1 && !straight.has(upper)) {
      straight.add(upper);
      const caption = { x: x + 5, y: upper.y + upper.height + 14, anchor: 'start', text, steps } as const;
      return { kind: 'fault', ...curve(x, from, x, to), caption };
    }
    const far = right + Math.max(12, room - (isNarrow ? 0 : 10) - 7 * detours++);
    const sign = to.y < from.y ? -1 : 1;
    const shift = from === to ? -6 : chain.length > 2 ? 4 : 0;
    const [y1, y2] = [middleOf(from) + sign * shift, middleOf(to) - sign * shift];
    const bend = Math.min(far - right - head, Math.abs(y2 - y1) / 2);
    const path = `M${right} ${y1}H${far - bend}Q${far} ${y1} ${far} ${y1 + sign * bend}V${y2 - sign * bend}Q${far} ${y2} ${far - bend} ${y2}H${right + head}`;
    const caption = { x: far - 5, y: sign < 0 ? from.y - 14 : below + 14, anchor: 'end', text, steps } as const;
    return { kind: 'fault', path, heads: [{ x: right, y: y2, points: 'left' }], caption };
  });
}
