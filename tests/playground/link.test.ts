import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LinkError, linkLimits, readLink, wrap, writeLink } from '../../src/workbench/playground/link';
import type { Program } from '../../src/workbench/playground/program';

const program: Program = {
  name: 'hang.cs',
  code: 'Console.WriteLine("naïve ☃ </script>");\r\n',
  settings: { host: 'wpf', cores: 2, stdin: 'one\ntwo', clicks: [{ button: 'Go', atMs: 40 }] },
  schedule: 's0311-k3f9',
};

const plain = { name: 'a.cs', code: '', host: 'console', cores: 4 };
const linkTo = (content: unknown) => wrap(deflateRawSync(JSON.stringify(content)));

function faultOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof LinkError) return error.fault;
    throw error;
  }
  return undefined;
}

const refusalOf = (fragment: string) => faultOf(() => readLink(fragment));

describe('a link', () => {
  test('carries the code, every setting and the schedule', () => {
    expect(readLink(writeLink(program))).toEqual(program);
    const server: Program = { ...program, settings: { host: 'aspnet', cores: 1, requests: { count: 9, apartMs: 0 } } };
    expect(readLink(writeLink(server))).toEqual(server);
  });

  test('carries any text unchanged, in characters that no URL escapes', () => {
    const anyUnit = fc.nat(0xffff).map((unit) => String.fromCharCode(unit));
    fc.assert(
      fc.property(fc.string({ unit: anyUnit, maxLength: 2000, size: 'max' }), (code) => {
        const fragment = writeLink({ ...program, code });
        expect(fragment).toMatch(/^v1=[\w-]+$/);
        expect(readLink(fragment).code).toBe(code);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('has the layout that the manual gives', () => {
    const bytes = Buffer.from(writeLink(program).slice('v1='.length), 'base64url');
    const data = bytes.subarray(6);
    expect([bytes.readUInt16BE(0), bytes.readUInt32BE(2)]).toEqual([data.length, crc32(data)]);
    const { settings, ...rest } = program;
    expect(JSON.parse(inflateRawSync(data).toString())).toEqual({ ...rest, ...settings });
  });

  test('of version 1 stays readable', () => {
    expect(
      readLink('v1=AEP4h-3Fq1bKS8xNVbJSykjNycnXSy5W0lFKzk8BiTjn5xXn56TqhRdllqT6ZOalahhqWgOlM_KLS4DSyRBpsPqi1GIlK5NaAA'),
    ).toEqual({
      name: 'hello.cs',
      code: 'Console.WriteLine(1);',
      settings: { host: 'console', cores: 4 },
    });
  });
});

describe('a damaged link is refused with its cause', () => {
  const fragment = writeLink(program);

  test('wherever it is cut', () => {
    for (let length = 'v1='.length; length < fragment.length; length++) {
      expect(refusalOf(fragment.slice(0, length))).toEqual({ kind: 'cut-short' });
    }
  });

  test('whichever character is changed', () => {
    for (let index = 'v1='.length; index < fragment.length; index++) {
      const changed = fragment.slice(0, index) + (fragment[index] === 'B' ? 'C' : 'B') + fragment.slice(index + 1);
      // The first characters hold the length.
      expect(index < 6 ? ['altered', 'cut-short'] : ['altered']).toContain(refusalOf(changed)?.kind);
    }
  });

  test.each([').', '%20', 'A', 'AAAA'])('when %s is added', (added) => {
    expect(refusalOf(fragment + added)).toEqual({ kind: 'altered' });
  });

  test('when it is of another version, or of none', () => {
    expect(refusalOf(fragment.replace('v1', 'v2'))).toEqual({ kind: 'version', version: '2' });
    expect(refusalOf('hello')).toEqual({ kind: 'unknown' });
  });

  test.each([
    [{ host: 'android' }, 'host'],
    [{ cores: 0 }, 'cores'],
    [{ cores: 1.5 }, 'cores'],
    [{ code: undefined }, 'code'],
    [{ name: '../../a.cs' }, 'name'],
    [{ schedule: 7 }, 'schedule'],
    [{ clicks: [{ button: 1, atMs: 0 }] }, 'clicks'],
    [{ host: 'wpf', clicks: [{ button: 1, atMs: -1 }] }, 'clicks.0.atMs'],
    [{ requests: { count: 1, apartMs: 0 } }, 'requests'],
    [{ host: 'aspnet', requests: { count: 1e9, apartMs: 0 } }, 'requests.count'],
    [{ colour: 'red' }, 'colour'],
  ])('when it holds %j', (change, field) => {
    expect(refusalOf(linkTo(plain))).toBeUndefined();
    expect(refusalOf(linkTo({ ...plain, ...change }))).toEqual({ kind: 'field', field });
  });

  test('when its checksum is right and its content is not a program', () => {
    expect(refusalOf(linkTo([1]))).toEqual({ kind: 'unreadable' });
    expect(refusalOf(wrap(deflateRawSync(Buffer.of(0x22, 0xff, 0x22))))).toEqual({ kind: 'unreadable' });
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), (bytes) => refusalOf(wrap(bytes)) !== undefined),
      { seed: 2, numRuns: 500 },
    );
  });
});

describe('limits', () => {
  test('inflating stops at the limit, before it comes to the damage at the end', () => {
    const huge = deflateRawSync(Buffer.alloc(20_000_000, ' '));
    const fragment = wrap(huge.subarray(0, -10));
    expect(fragment.length).toBeLessThan(linkLimits.characters);
    expect(refusalOf(fragment)).toEqual({ kind: 'too-large' });
  });

  test('the largest link that can be written can be read', () => {
    const room = linkLimits.inflatedBytes - JSON.stringify(plain).length;
    const sized = (length: number): Program => ({
      name: 'a.cs',
      code: 'x'.repeat(length),
      settings: { host: 'console', cores: 4 },
    });
    expect(readLink(writeLink(sized(room))).code).toHaveLength(room);
    expect(faultOf(() => writeLink(sized(room + 1)))).toEqual({ kind: 'too-large' });
  });

  test('a link that is too long is neither written nor read', () => {
    const code = fc.sample(fc.nat(), { seed: 3, numRuns: 9000 }).join();
    expect(faultOf(() => writeLink({ ...program, code }))).toEqual({ kind: 'too-long' });
    expect(refusalOf(linkTo({ ...plain, code }))).toEqual({ kind: 'too-long' });
  });
});
