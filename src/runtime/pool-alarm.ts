import type { Routine } from '../vm/routine';
import { Alarm } from './clock';
import type { Pool } from './pool';
import type { VectorClock } from './vector-clock';

/** A timer whose callback runs as pool work. */
export class PoolAlarm extends Alarm {
  constructor(
    private readonly pool: Pool,
    private readonly label: string,
    private readonly callback: () => Routine<unknown>,
    private readonly clock: VectorClock,
    private readonly setBy: number,
  ) {
    super();
  }

  ring(): void {
    this.pool.queue(this.label, this.callback, { clock: this.clock, setBy: this.setBy });
  }
}
