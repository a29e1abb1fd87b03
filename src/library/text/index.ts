import type { NativeType } from '../declare';
import { cultureTypes } from './culture';
import { encodingTypes } from './encoding';
import { stringTypes } from './string';
import { stringBuilderType } from './string-builder';
import { stringComparerTypes } from './string-search';
import { splitOptionsType } from './string-split';

export const textTypes: readonly NativeType[] = [
  ...stringTypes,
  ...stringComparerTypes,
  splitOptionsType,
  stringBuilderType,
  ...encodingTypes,
  ...cultureTypes,
];
