import type { NativeType } from '../declare';
import { atomicTypes } from './interlocked';
import { lockTypes } from './monitor';
import { threadTypes } from './thread';
import { threadPoolTypes } from './thread-pool';

export const threadingTypes: readonly NativeType[] = [...threadTypes, ...threadPoolTypes, ...lockTypes, ...atomicTypes];
