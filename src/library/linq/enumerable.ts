import { defineType } from '../declare';
import { groupingOperators } from './grouping';
import { orderingOperators } from './ordering';
import { reducingOperators } from './reducing';
import { streamingOperators } from './streaming';

export const enumerableType = defineType(
  'System.Linq',
  'public static class Enumerable',
  'LINQ: queries over sequences, most of them lazy.',
  [...streamingOperators, ...orderingOperators, ...groupingOperators, ...reducingOperators],
);
