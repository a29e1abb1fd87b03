import type { Aspect } from '../../engine/views';
import type { ClickResult } from '../../runtime/hosts/host-events';
import type { HostName } from '../../runtime/hosts/host-name';
import { counted, rounded } from './numbers';

const clickResults: Record<ClickResult, string> = {
  handled: '',
  disabled: ' It is ignored: the button is disabled.',
  hidden: ' It is ignored: the button is hidden.',
  blocked: ' It is ignored: a dialog is in the way.',
  missing: ' It is ignored: there is no such button.',
};

export const viewsStrings = {
  cancel: 'Cancel',
  tryAgain: 'Try again',
  outOfRange: (label: string, least: number, most: number, kept: number): string =>
    `“${label}” takes a whole number from ${rounded(least)} to ${rounded(most)}. It is still ${rounded(kept)}.`,
  more: (count: number): string => `Show more (${rounded(count)} left)`,
  linesLeftOut: (count: number): string => `… ${counted(count, 'line')}`,

  hosts: {
    working: 'Running on every host…',
    results: (count: number): string =>
      count === 1 ? 'Every host gives the same result.' : `${count} different results.`,
    cutShort: 'The program ran on until it passed a limit, so the other hosts were not tried.',
    how: 'Pick a host to open its run.',
    withoutScript: 'Clicks and load are left out here.',
    rules: {
      console: 'await resumes on any pool thread',
      aspnetcore: 'await resumes on any pool thread',
      wpf: 'await resumes on the UI thread',
      winforms: 'await resumes on the UI thread',
      aspnet: 'await resumes in the request’s turn',
      unity: 'await resumes in a later frame',
    } satisfies Record<HostName, string>,
  },

  outcomes: {
    working: 'Trying the schedules…',
    found: (outcomes: number, schedules: number): string =>
      `${counted(outcomes, 'outcome')} in ${counted(schedules, 'schedule')}.`,
    exhaustive: 'The search was exhaustive: no other schedule gives anything else.',
    partial: 'The search was not exhaustive, so there may be more.',
    searchLonger: 'Search longer',
    open: 'Open schedule',
    openNumber: (position: number): string => `Open schedule ${position}`,
    usual: 'usual',
    shown: 'shown above',
  },

  names: { window: 'Window', game: 'Game', server: 'Server' },

  window: {
    working: 'Opening the window…',
    longestHold(ms: number, isGame: boolean): string {
      const what = isGame ? 'The game' : 'The window';
      if (ms === Number.POSITIVE_INFINITY) return `${what} freezes for good.`;
      return ms === 0 ? `${what} never freezes.` : `${what} freezes for up to ${rounded(ms)} ms.`;
    },
    clickOne: 'Click a button at any moment, and the program runs again with that click.',
    checkClicks: 'In this replay, only the goal’s own code clicks the buttons.',
    forgetClicks: 'Forget clicks',
    hasEnded: 'The program has ended by now. Go back to an earlier moment to click.',
    clickLimit: (clicks: number, ms: number): string =>
      `A run takes ${clicks} clicks at most, within its first ${rounded(ms / 60_000)} minutes.`,
    untitled: (host: string): string => `${host} application`,
    message: 'Message',
    noControls: 'This program makes no controls. The spinner turns whenever its UI thread is free.',
    notDrawn: 'Nothing has been drawn yet.',
    noWindow: 'Nothing is showing.',
    moreControls: (count: number): string => `And ${counted(count, 'more control')}.`,
    earlierItems: (count: number): string => `… ${counted(count, 'earlier item')}`,
    states: { responding: 'Responding', frozen: 'Not responding' },
    cause: (call: string | undefined, line: number | undefined): string =>
      `The UI thread is ${call ? `blocked at ${call}` : 'computing'}${line ? ` on line ${line}` : ''}.`,
    isFree: 'The UI thread is free to draw and to answer clicks.',
    isGone: 'The run ends here.',
    waitingClicks: (count: number): string => `${counted(count, 'click')} ${count === 1 ? 'waits' : 'wait'}`,
    frames: (count: number, dropped: number): string => `Frame ${rounded(count)} · ${rounded(dropped)} dropped`,
    play: 'Play',
    rewind: 'Back to the start',
    pause: 'Pause',
    time: 'Virtual time',
    speed: 'Speed',
    moments: 'What happens to the window',
    moreMoments: (count: number): string => `And ${counted(count, 'later moment')}.`,
    frozenFor: (ms: number): string =>
      ms === Number.POSITIVE_INFINITY ? 'Frozen for good.' : `Frozen for ${rounded(ms)} ms.`,
    clicked(button: string, result: ClickResult | undefined, waitedMs: number): string {
      const wait = waitedMs > 0 ? ` It waits ${rounded(waitedMs)} ms.` : '';
      return `Click on ${button}.${wait}${result ? clickResults[result] : ' It is never answered.'}`;
    },
    aspect(aspect: Aspect, value: string | number | boolean): string {
      switch (aspect) {
        case 'text':
          return `“${value}”`;
        case 'isEnabled':
          return value ? 'enabled' : 'disabled';
        case 'isVisible':
          return value ? 'shown' : 'hidden';
        case 'isChecked':
          return value ? 'ticked' : 'not ticked';
        case 'fraction':
          return `${rounded(Number(value) * 100)}%`;
        case 'itemCount':
          return counted(Number(value), 'item');
      }
    },
    changed(change: string, lateMs: number | undefined): string {
      if (lateMs === undefined) return `${change}, never drawn`;
      return lateMs > 0 ? `${change}, drawn ${rounded(lateMs)} ms late` : change;
    },
  },

  server: {
    working: 'Reading the server’s figures…',
    tally(count: number, answered: number, failed: number): string {
      const unanswered = count - answered - failed;
      const rest = [
        failed > 0 && `, ${rounded(failed)} failed`,
        unanswered > 0 && `, ${rounded(unanswered)} never answered`,
      ];
      return `${rounded(answered)} of ${counted(count, 'request')} answered${rest.filter(Boolean).join('')}.`;
    },
    waited: (ms: number): string =>
      ms === 0 ? 'None had to wait for its first thread.' : `One waited ${rounded(ms)} ms for its first thread.`,
    count: 'Requests',
    apart: 'Gap in ms',
    send: 'Send this load',
    median: 'Median latency',
    slowest: 'Slowest',
    peakSize: 'Largest pool',
    peakBlocked: 'Most blocked',
    none: 'none',
    never: 'never',
    chart: (requests: number, size: number, blocked: number, queued: number): string =>
      `${counted(requests, 'request')} over time. The pool reaches ${counted(size, 'thread')}, with up to ${rounded(blocked)} blocked and ${counted(queued, 'work item')} queued.`,
    tablesBelow: 'The tables below have the figures.',
    before: 'Before',
    after: 'After',
    requestsChart: (drawn: number, count: number): string =>
      drawn < count ? `Requests (${rounded(drawn)} of ${rounded(count)})` : 'Requests',
    threadsChart: 'Pool threads',
    queueChart: 'Work waiting for a thread',
    noQueue: 'Nothing waits',
    tick: (ms: number, lengthMs: number): string =>
      lengthMs < 1000 ? `${rounded(ms)} ms` : `${(ms / 1000).toLocaleString('en')} s`,
    legend: {
      waiting: 'waiting for a thread',
      served: 'in progress',
      failed: 'fails',
      stuck: 'never answered',
      size: 'pool size',
      computing: 'computing',
      blocked: 'blocked',
    },
    requestTable: 'Each request',
    requestColumns: ['Request', 'Arrives', 'Waits', 'Latency'],
    poolTable: 'The pool over time',
    poolColumns: ['Time', 'Size', 'In use', 'Blocked', 'Queued'],
  },
} as const;
