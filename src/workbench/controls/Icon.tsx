import type { JSX } from 'preact';

const paths = {
  play: 'M5 3.2v9.6L12.8 8z',
  stop: 'M4.5 4.5h7v7h-7z',
  tick: 'M3 8.5l3.3 3.3L13 4.7',
  cross: 'M4.2 4.2l7.6 7.6M11.8 4.2l-7.6 7.6',
  pencil: 'M2.8 13.2l.7-3L11 2.7 13.3 5l-7.5 7.5zM9.5 4.2l2.3 2.3',
  loop: 'M3 3v3.3h3.3M3.3 6.2A5 5 0 1 1 3.4 10',
  warning: 'M8 3.5v5.3M8 12.2v.1',
  up: 'M3.8 10L8 5.8l4.2 4.2',
  down: 'M3.8 6L8 10.2 12.2 6',
  grip: 'M6 4v.1M10 4v.1M6 8v.1M10 8v.1M6 12v.1M10 12v.1',
} as const;

export type IconName = keyof typeof paths;

/** Decoration only: the words beside an icon say the same. */
export function Icon({ name }: { readonly name: IconName }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
