import type { NativeType } from '../declare';
import { appDomainTypes } from './app-domain';
import { arrayTypes } from './array';
import { attributeTypes } from './attributes';
import { booleanType } from './boolean';
import { charType } from './char';
import { componentModelTypes } from './component-model';
import { consoleTypes } from './console';
import { debugTypes } from './debug';
import { delegateTypes } from './delegates';
import { enumType } from './enum';
import { environmentType } from './environment';
import { argumentExceptionTypes } from './exceptions/arguments';
import { commonExceptionTypes } from './exceptions/common';
import { exceptionBaseTypes } from './exceptions/exception';
import { garbageTypes } from './garbage';
import { guidType } from './guid';
import { hashCodeType } from './hash-code';
import { hashingTypes } from './hashing';
import { interfaceTypes } from './interfaces';
import { intrinsicTypes } from './intrinsics';
import { bigIntegerType } from './numbers/big-integer';
import { bitConverterType } from './numbers/bit-converter';
import { convertType } from './numbers/convert';
import { mathTypes } from './numbers/math';
import { numberTypes } from './numbers/numbers';
import { vectorTypes } from './numbers/vectors';
import { objectTypes } from './object';
import { randomTypes } from './random';
import { rangeTypes } from './ranges';
import { dateOnlyTypes } from './time/date-only';
import { dateTimeTypes } from './time/date-time';
import { dateTimeOffsetType } from './time/date-time-offset';
import { stopwatchType } from './time/stopwatch';
import { timeProviderTypes } from './time/time-provider';
import { timeSpanType } from './time/time-span';
import { tupleTypes } from './tuples';
import { typeTypes } from './type';
import { versionType } from './version';
import { weakReferenceTypes } from './weak-references';

export const systemTypes: readonly NativeType[] = [
  ...objectTypes,
  ...typeTypes,
  enumType,
  ...arrayTypes,
  ...delegateTypes,
  ...tupleTypes,
  ...rangeTypes,
  ...interfaceTypes,
  ...attributeTypes,
  ...intrinsicTypes,
  booleanType,
  charType,
  ...numberTypes,
  ...mathTypes,
  convertType,
  bitConverterType,
  hashCodeType,
  ...randomTypes,
  guidType,
  versionType,
  bigIntegerType,
  ...weakReferenceTypes,
  ...hashingTypes,
  ...vectorTypes,
  timeSpanType,
  ...dateTimeTypes,
  dateTimeOffsetType,
  ...dateOnlyTypes,
  stopwatchType,
  ...timeProviderTypes,
  ...exceptionBaseTypes,
  ...argumentExceptionTypes,
  ...commonExceptionTypes,
  ...consoleTypes,
  environmentType,
  ...garbageTypes,
  ...appDomainTypes,
  ...debugTypes,
  ...componentModelTypes,
];
