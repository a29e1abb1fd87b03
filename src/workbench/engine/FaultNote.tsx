import type { ComponentChildren, JSX } from 'preact';
import { strings } from '../strings';
import type { Fault } from './protocol';

interface Props {
  readonly fault: Fault;
  /** What to say if the engine itself failed. */
  readonly ours?: string;
  readonly children?: ComponentChildren;
}

export function faultTitle({ isDownload }: Fault): string {
  return isDownload ? strings.downloadFaultTitle : strings.faultTitle;
}

export function FaultNote({ fault, ours = strings.fault, children }: Props): JSX.Element {
  return (
    <div class="note ours" role="alert">
      <p>{fault.isDownload ? strings.downloadFault : ours}</p>
      <p class="message">{fault.detail}</p>
      {children}
    </div>
  );
}
