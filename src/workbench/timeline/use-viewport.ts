import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Timeline } from '../../timeline/model';
import type { Range } from './bars';
import { deepestZoom, type Layout, layOut } from './layout';
import type { Unfolded } from './rows';
import { firstWhere } from './scale';

export interface Viewport {
  /** For the element whose width the picture takes, and for the one that scrolls. */
  readonly frame: RefObject<HTMLDivElement>;
  readonly scroller: RefObject<HTMLDivElement>;
  readonly layout: Layout;
  /** The part that is drawn: what can be seen, and about as much again on each side. */
  readonly view: Range;
  readonly zoom: number;
  readonly canZoomIn: boolean;
  /** Keeps what is at `x` of the picture where it is on the screen. */
  zoomTo(zoom: number, x?: number): void;
  reveal(range: Range): void;
  onScroll(): void;
}

/** A place that is the same at every zoom: between a point and the one before it. */
interface Anchor {
  readonly point: number;
  readonly fraction: number;
  readonly onScreen: number;
}

const wheelPerDoubling = 120;

export function useViewport(timeline: Timeline, unfolded: Unfolded): Viewport {
  const frame = useRef<HTMLDivElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const anchor = useRef<Anchor>();
  const [width, setWidth] = useState(800);
  const [zoom, setZoom] = useState(1);
  const [screen, setScreen] = useState(0);
  const layout = useMemo(() => layOut(timeline, { width, zoom, unfolded }), [timeline, width, zoom, unfolded]);
  const { xs, viewWidth } = layout;
  const view = useMemo(() => {
    const first = Math.min(screen, Math.floor(zoom) - 1);
    return { left: Math.max(0, first - 1) * viewWidth, right: Math.min(layout.width, (first + 3) * viewWidth) };
  }, [layout, screen]);

  function onScroll(): void {
    setScreen(Math.floor((scroller.current?.scrollLeft ?? 0) / viewWidth));
  }

  function zoomTo(wanted: number, around?: number): void {
    const scrolled = scroller.current?.scrollLeft ?? 0;
    const x = around ?? scrolled + viewWidth / 2;
    const point = Math.min(
      Math.max(
        1,
        firstWhere(xs.length, (index) => xs[index] >= x),
      ),
      xs.length - 1,
    );
    const fraction = Math.min(1, (x - xs[point - 1]) / (xs[point] - xs[point - 1] || 1));
    const next = Math.min(Math.max(wanted, 1), deepestZoom(layout));
    if (next !== zoom) anchor.current = { point, fraction, onScreen: Math.min(Math.max(x - scrolled, 0), viewWidth) };
    setZoom(next);
  }

  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return undefined;
    const measure = (): void => setWidth(Math.max(200, Math.floor(element.getBoundingClientRect().width)));
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (anchor.current && scroller.current) {
      const { point, fraction, onScreen } = anchor.current;
      scroller.current.scrollLeft = xs[point - 1] + fraction * (xs[point] - xs[point - 1]) - onScreen;
    }
    anchor.current = undefined;
    onScroll();
  }, [layout]);

  useEffect(() => {
    const element = scroller.current;
    // A pinch on a touchpad arrives as the wheel with Ctrl. The wheel alone is left to scroll the page.
    const onWheel = (event: WheelEvent): void => {
      if (!element || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      const x = event.clientX - element.getBoundingClientRect().left + element.scrollLeft;
      zoomTo(zoom * 2 ** (-event.deltaY / wheelPerDoubling), x);
    };
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, [layout]);

  function reveal({ left, right }: Range): void {
    const element = scroller.current;
    if (!element || (right > element.scrollLeft + 20 && left < element.scrollLeft + viewWidth - 20)) return;
    element.scrollLeft = left - viewWidth / 3;
  }

  return { frame, scroller, layout, view, zoom, canZoomIn: zoom < deepestZoom(layout), zoomTo, reveal, onScroll };
}
