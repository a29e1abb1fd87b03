import type { Library } from '../compiler/symbols/library-type';
import { collectionsTypes } from './collections';
import { dataTypes } from './data';
import { dataflowTypes } from './dataflow';
import { hostsTypes } from './hosts';
import { immutableTypes } from './immutable';
import { ioTypes } from './io';
import { jsonTypes } from './json';
import { linqTypes } from './linq';
import { netTypes } from './net';
import { createRealNames } from './real-names';
import { reflectionTypes } from './reflection';
import { regexTypes } from './regex';
import { systemTypes } from './system';
import { tasksTypes } from './tasks';
import { testingTypes } from './testing';
import { textTypes } from './text';
import { threadingTypes } from './threading';

/** Every type that C# code can see. */
export function createLibrary(): Library {
  return {
    types: [
      ...systemTypes,
      ...textTypes,
      ...collectionsTypes,
      ...immutableTypes,
      ...reflectionTypes,
      ...regexTypes,
      ...jsonTypes,
      ...dataflowTypes,
      ...linqTypes,
      ...ioTypes,
      ...netTypes,
      ...tasksTypes,
      ...threadingTypes,
      ...hostsTypes,
      ...dataTypes,
      ...testingTypes,
    ],
    realNames: createRealNames(),
  };
}
