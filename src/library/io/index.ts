import type { NativeType } from '../declare';
import { binaryTypes } from './binary';
import { diskTypes } from './disk';
import { ioExceptionTypes } from './exceptions';
import { fileTypes } from './file';
import { fileStreamTypes } from './file-stream';
import { memoryStreamType } from './memory-stream';
import { pathTypes } from './paths';
import { readerTypes } from './readers';
import { streamTypes } from './stream';
import { writerTypes } from './writers';

export const ioTypes: readonly NativeType[] = [
  ...binaryTypes,
  ...streamTypes,
  memoryStreamType,
  ...diskTypes,
  ...fileStreamTypes,
  ...fileTypes,
  ...ioExceptionTypes,
  ...pathTypes,
  ...writerTypes,
  ...readerTypes,
];
