import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

export interface Playhead {
  /** Whole virtual milliseconds. */
  readonly ms: number;
  readonly isPlaying: boolean;
  readonly speed: number;
  /** From the start, if it has reached the end. */
  play(): void;
  pause(): void;
  seek(ms: number): void;
  setSpeed(speed: number): void;
}

export const speeds: readonly number[] = [0.1, 0.25, 1, 4, 20, 100];

/** A frame that took longer, as in a hidden tab, moves the playhead no further than this. */
const longestFrameMs = 100;

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion)').matches;
}

/** If the window `livesOn` after the run, it goes on playing at the end, where no more time passes. */
export function usePlayhead(lengthMs: number, livesOn: boolean): Playhead {
  const [position, setPosition] = useState(0);
  const [isPlaying, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const length = useRef(lengthMs);
  length.current = lengthMs;
  const isAtEnd = position >= lengthMs;

  // A layout effect, so that no frame moves the playhead after a pause.
  useLayoutEffect(() => {
    if (!isPlaying || isAtEnd) return undefined;
    let last: number | undefined;
    let frame = requestAnimationFrame(function advance(now): void {
      const passed = Math.min(now - (last ?? now), longestFrameMs) * speed;
      last = now;
      setPosition((before) => Math.min(before + passed, length.current));
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [isPlaying, isAtEnd, speed]);

  useEffect(() => {
    if (isAtEnd && !livesOn) setPlaying(false);
  }, [isAtEnd, livesOn, isPlaying]);

  return {
    ms: Math.floor(Math.min(position, lengthMs)),
    isPlaying,
    speed,
    play(): void {
      setPosition((before) => (before >= length.current ? 0 : before));
      setPlaying(true);
    },
    pause: () => setPlaying(false),
    seek: setPosition,
    setSpeed,
  };
}
