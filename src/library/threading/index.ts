import type { NativeType } from '../declare';
import { asyncOperationTypes } from './async-operation';
import { backgroundWorkerTypes } from './background-worker';
import { barrierTypes } from './barrier';
import { blockingCollectionType } from './blocking-collection';
import { channelTypes } from './channels';
import { concurrentDictionaryTypes } from './concurrent-dictionary';
import { concurrentStoreTypes } from './concurrent-stores';
import { eventTimerTypes } from './event-timer';
import { atomicTypes } from './interlocked';
import { lazyTypes } from './lazy';
import { lockTypes } from './monitor';
import { oldReaderWriterLockType } from './old-reader-writer-lock';
import { parallelTypes } from './parallel';
import { parallelLoopTypes } from './parallel-loop';
import { periodicTimerType } from './periodic-timer';
import { readerWriterLockTypes } from './reader-writer-lock';
import { registeredWaitTypes } from './registered-wait';
import { semaphoreSlimTypes } from './semaphore-slim';
import { slimEventTypes } from './slim-events';
import { spinningTypes } from './spinning';
import { threadTypes } from './thread';
import { threadPoolTypes } from './thread-pool';
import { timerTypes } from './timer';
import { waitHandleTypes } from './wait-handles';

export const threadingTypes: readonly NativeType[] = [
  ...asyncOperationTypes,
  oldReaderWriterLockType,
  ...threadTypes,
  ...threadPoolTypes,
  ...lockTypes,
  ...atomicTypes,
  ...semaphoreSlimTypes,
  ...waitHandleTypes,
  ...registeredWaitTypes,
  ...slimEventTypes,
  ...barrierTypes,
  ...readerWriterLockTypes,
  ...spinningTypes,
  ...lazyTypes,
  ...timerTypes,
  periodicTimerType,
  ...eventTimerTypes,
  ...backgroundWorkerTypes,
  ...channelTypes,
  ...concurrentStoreTypes,
  blockingCollectionType,
  ...concurrentDictionaryTypes,
  ...parallelLoopTypes,
  ...parallelTypes,
];
