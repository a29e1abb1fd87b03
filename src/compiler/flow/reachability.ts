import type { Block } from '../bound/statements';
import { FlowPass } from './flow-pass';
import { isReachable } from './state';
import { flowStatement } from './statement-flow';

/** Whether control can reach the end of the block. */
export function canCompleteNormally(block: Block): boolean {
  const pass = new FlowPass(false);
  pass.settle(block.span, () => flowStatement(pass, block));
  return isReachable(pass.state);
}
