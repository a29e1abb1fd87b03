/** A timeline while it is being drawn up. Here a point is twice an entry's index, or one more for just after it. */
import type { SourceLine } from '../compiler/source';
import type { Entry } from './log';
import type { Arrow, OffThread, OnThread, Point, Span } from './model';

const mostLines = 40;

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };
type Place = { thread: number } | { track: number };

/** A span that may still change. It is left out of the timeline unless it is kept. */
export interface Draft<What extends OnThread | OffThread = OnThread | OffThread> {
  readonly what: Mutable<What>;
  readonly place: Place;
  from: Point;
  /** Undefined while it lasts. */
  to: Point | undefined;
  readonly lines: SourceLine[];
  readonly steps: number[];
  isKept: boolean;
}

/** Where an arrow begins, before it is known where it ends. */
export interface Origin {
  readonly kind: Arrow['kind'];
  readonly draft: Draft;
  readonly at: Point;
}

export function addLine({ lines }: Draft, at: SourceLine | undefined): void {
  if (at && lines.length < mostLines && !lines.some(({ file, line }) => file === at.file && line === at.line)) {
    lines.push({ file: at.file, line: at.line });
  }
}

export class Sheet {
  readonly drafts: Draft[] = [];
  readonly arrows: (Origin & { readonly to: Draft })[] = [];
  /** Just after the run's end. */
  readonly end: Point;
  private tracks = 0;

  constructor(
    private readonly entries: readonly Entry[],
    private readonly endMs: number,
  ) {
    this.end = 2 * entries.length + 1;
  }

  msAt(point: Point): number {
    return this.entries[point >> 1]?.ms ?? this.endMs;
  }

  /** False if no code at all, on any thread, ran between two points. */
  ranBetween(from: Point, to: Point | undefined): boolean {
    return this.entries[from >> 1]?.steps !== this.entries[(to ?? this.end) >> 1]?.steps;
  }

  newTrack(): Place {
    return { track: this.tracks++ };
  }

  begin<What extends OnThread | OffThread>(what: What, place: Place, from: Point, at?: SourceLine): Draft<What> {
    const draft: Draft<What> = { what, place, from, to: undefined, lines: [], steps: [], isKept: true };
    addLine(draft, at);
    this.drafts.push(draft);
    return draft;
  }

  connect(origin: Origin | undefined, to: Draft): void {
    if (origin) this.arrows.push({ ...origin, to });
  }

  toSpan({ what, place, from, to, lines, steps }: Draft, renumber: (point: Point) => Point): Span {
    const extent = { from: renumber(from), to: renumber(to ?? this.end), isOpen: to === undefined, lines, steps };
    return { ...what, ...place, ...extent } as Span;
  }
}
