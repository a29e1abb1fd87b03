import { defineType, type NativeType } from '../declare';
import { bufferTypes } from './async-buffered';
import { asyncEnumerableType } from './async-enumerable';
import { groupingOperators, groupingTypes } from './grouping';
import { orderingOperators, orderingTypes } from './ordering';
import { parallelQueryTypes } from './parallel-query';
import { reducingOperators } from './reducing';
import { sequenceTypes } from './sequences';
import { streamingOperators } from './streaming';

export const linqTypes: readonly NativeType[] = [
  defineType('System.Linq', 'public static class Enumerable', 'LINQ: queries over sequences, most of them lazy.', [
    ...streamingOperators,
    ...orderingOperators,
    ...groupingOperators,
    ...reducingOperators,
  ]),
  ...sequenceTypes,
  ...orderingTypes,
  ...groupingTypes,
  asyncEnumerableType,
  ...parallelQueryTypes,
  ...bufferTypes,
];
