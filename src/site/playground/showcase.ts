import type { RunOptions } from '../../engine/results';

export interface Showpiece {
  /** Its code is `showcase/<name>.cs`. */
  readonly name: string;
  readonly title: string;
  readonly about: string;
  readonly options: RunOptions;
}

/** The programs that every course's playground offers. A first visit opens the first. */
export const showcase: readonly Showpiece[] = [
  { name: 'breakfast', title: 'Waits that overlap', about: 'Three tasks, and no thread waits for any.', options: {} },
  { name: 'lost-update', title: 'A lost update', about: 'Two threads race on one counter.', options: {} },
  { name: 'two-locks', title: 'Two locks', about: 'A deadlock that needs an unlucky schedule.', options: {} },
  {
    name: 'blocked-result',
    title: 'Blocking on Result',
    about: 'A deadlock that depends on the host.',
    options: { host: 'wpf' },
  },
  {
    name: 'two-buttons',
    title: 'A window with two buttons',
    about: 'One of them freezes it. Click and see.',
    options: { host: 'wpf' },
  },
  {
    name: 'starved-server',
    title: 'A starved server',
    about: 'Blocked requests use up the thread pool.',
    options: { host: 'aspnetcore', requests: { count: 40, apartMs: 25 } },
  },
  {
    name: 'dropped-frames',
    title: 'Dropped frames',
    about: 'Heavy work on a game’s main thread.',
    options: { host: 'unity' },
  },
  { name: 'timeout', title: 'A timeout', about: 'A token cancels work that takes too long.', options: {} },
  { name: 'conveyor', title: 'Back-pressure', about: 'A full channel slows its producer down.', options: {} },
];
