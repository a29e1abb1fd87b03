import { member, type NativeType } from '../declare';
import { defineException } from '../define-exception';

const namespace = 'System.IO';

export const ioExceptionTypes: readonly NativeType[] = [
  defineException(
    namespace,
    'public class IOException : SystemException',
    'Reading or writing failed.',
    'I/O error occurred.',
  ),
  defineException(
    namespace,
    'public class FileNotFoundException : IOException',
    'There is no such file.',
    'Unable to find the specified file.',
    [
      member(
        'public FileNotFoundException(string message, string fileName) : this(message) { FileName = fileName; }',
        'Makes one that names the file.',
      ),
      member('public string FileName { get; }', 'The file.'),
    ],
  ),
  defineException(
    namespace,
    'public class DirectoryNotFoundException : IOException',
    'There is no such folder.',
    'Attempted to access a path that is not on the disk.',
  ),
  defineException(
    namespace,
    'public class EndOfStreamException : IOException',
    'A stream ended too soon.',
    'Attempted to read past the end of the stream.',
  ),
  defineException(
    namespace,
    'public sealed class InvalidDataException : SystemException',
    'Data is in the wrong format.',
    'Found invalid data while decoding.',
  ),
];
