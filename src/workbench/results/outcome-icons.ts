import type { Outcome } from '../../runtime/outcome';
import type { IconName } from '../controls/Icon';

export const outcomeIcons: Record<Outcome, IconName> = {
  completed: 'tick',
  crashed: 'cross',
  deadlock: 'loop',
  'compile-error': 'cross',
  unsupported: 'warning',
  limit: 'stop',
};
