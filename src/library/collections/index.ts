import type { NativeType } from '../declare';
import { arrayHelperTypes } from './array-helper';
import { arrayListTypes } from './array-list';
import { arrayPoolTypes } from './array-pool';
import { comparerTypes } from './comparers';
import { dictionaryType, keyNotFoundExceptionType } from './dictionary';
import { hashSetType } from './hash-set';
import { hashtableType } from './hashtable';
import { interfaceTypes } from './interfaces';
import { iteratorTypes } from './iterators';
import { keyValuePairTypes } from './key-value-pair';
import { linkedListTypes } from './linked-list';
import { listType } from './list';
import { memoryTypes } from './memory';
import { observableTypes } from './observable';
import { priorityQueueType } from './priority-queue';
import { queueAndStackTypes } from './queue-and-stack';
import { sortedTypes } from './sorted';
import { untypedDictionaryTypes } from './untyped-dictionary';
import { untypedLineTypes } from './untyped-lines';
import { wrapperTypes } from './wrappers';

export const collectionsTypes: readonly NativeType[] = [
  ...interfaceTypes,
  ...iteratorTypes,
  ...arrayHelperTypes,
  ...comparerTypes,
  ...keyValuePairTypes,
  listType,
  dictionaryType,
  keyNotFoundExceptionType,
  ...untypedDictionaryTypes,
  hashSetType,
  hashtableType,
  ...queueAndStackTypes,
  ...linkedListTypes,
  ...sortedTypes,
  priorityQueueType,
  ...wrapperTypes,
  ...arrayListTypes,
  ...untypedLineTypes,
  ...observableTypes,
  ...memoryTypes,
  ...arrayPoolTypes,
];
