import { md5, sha1 } from '@noble/hashes/legacy';
import { sha256, sha512 } from '@noble/hashes/sha2';
import type { ArrayValue } from '../../vm/values';
import { defineType, hidden, member, type NativeType } from '../declare';
import { byteArray, bytesOf } from './numbers/byte-text';

const cryptography = 'System.Security.Cryptography';

const algorithms = { MD5: md5, SHA1: sha1, SHA256: sha256, SHA512: sha512 };

const hashAlgorithm = defineType(
  cryptography,
  'public abstract class HashAlgorithm : IDisposable',
  'Computes a hash of some bytes.',
  [
    hidden('private readonly Func<byte[], byte[]> _hash'),
    hidden('internal HashAlgorithm(Func<byte[], byte[]> hash) { _hash = hash; }'),
    member(
      'public byte[] ComputeHash(byte[] buffer) => _hash(buffer ?? throw new ArgumentNullException("buffer"));',
      'The hash of the bytes.',
    ),
    member(
      'public byte[] ComputeHash(Stream inputStream) => _hash(Stream.Rest(inputStream, "inputStream"));',
      'The hash of the rest of a stream.',
    ),
    member(
      'public Task<byte[]> ComputeHashAsync(Stream inputStream, CancellationToken cancellationToken = default) => Stream.RestAsync(inputStream, "inputStream", _hash, cancellationToken);',
      'The hash of the rest of a stream.',
    ),
    member('public void Dispose() { }', 'Ends its use.'),
  ],
);

export const hashingTypes: readonly NativeType[] = [
  hashAlgorithm,
  ...Object.entries(algorithms).flatMap(([name, hash]) => [
    defineType(cryptography, `public abstract class ${name} : HashAlgorithm`, `The ${name} hash.`, [
      member(`protected ${name}() : base(bytes => HashData(bytes)) { }`, 'For subclasses.'),
      member(`public static ${name} Create() => new ${name}Implementation();`, 'Makes one.'),
      member(
        'public static byte[] HashData(byte[] source)',
        'The hash of the bytes.',
        ({ vm }, array: ArrayValue | null) => {
          const bytes = bytesOf(vm, array, 'source');
          vm.charge(100 + bytes.length);
          return byteArray(vm, hash(Uint8Array.from(bytes)));
        },
      ),
      member(
        'public static byte[] HashData(ReadOnlySpan<byte> source) => HashData(source.ToArray());',
        'The hash of the bytes.',
      ),
      member(
        'public static byte[] HashData(Stream source) => HashData(Stream.Rest(source, "source"));',
        'The hash of the rest of a stream.',
      ),
      member(
        'public static ValueTask<byte[]> HashDataAsync(Stream source, CancellationToken cancellationToken = default) => new(Stream.RestAsync(source, "source", bytes => HashData(bytes), cancellationToken));',
        'The hash of the rest of a stream.',
      ),
    ]),
    defineType(cryptography, `internal sealed class ${name}Implementation : ${name}`, ''),
  ]),
];
