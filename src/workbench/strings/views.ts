import type { HostName } from '../../runtime/hosts/host-name';

const number = (value: number): string => Math.round(value).toLocaleString('en');
const counted = (count: number, noun: string): string => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;

export const viewsStrings = {
  cancel: 'Cancel',
  tryAgain: 'Try again',
  outOfRange: (label: string, least: number, most: number, kept: number): string =>
    `“${label}” takes a whole number from ${number(least)} to ${number(most)}. It is still ${number(kept)}.`,
  linesLeftOut: (count: number): string => `… ${counted(count, 'line')}`,

  hosts: {
    working: 'Running on every host…',
    results: (count: number): string =>
      count === 1 ? 'Every host gives the same result.' : `${count} different results.`,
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
    more: (count: number): string => `Show more (${number(count)} left)`,
  },
} as const;
