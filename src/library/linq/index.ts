import type { NativeType } from '../declare';
import { bufferTypes } from './async-buffered';
import { asyncEnumerableType } from './async-enumerable';
import { enumerableType } from './enumerable';
import { groupingTypes } from './grouping';
import { orderingTypes } from './ordering';
import { parallelQueryTypes } from './parallel-query';
import { sequenceTypes } from './sequences';

export const linqTypes: readonly NativeType[] = [
  enumerableType,
  ...sequenceTypes,
  ...orderingTypes,
  ...groupingTypes,
  asyncEnumerableType,
  ...parallelQueryTypes,
  ...bufferTypes,
];
