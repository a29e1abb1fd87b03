/** The part of the trace that the hosts and their stand-ins write. */
import type { SourceLine } from '../../compiler/source';

export type HostHappening = {
  readonly kind: 'cross-thread-access';
  readonly member: string;
  readonly at: SourceLine | undefined;
};
