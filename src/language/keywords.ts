import type { Suggestion } from './results';

const words = (list: string): Suggestion[] =>
  list.split(' ').map((name) => ({ name, kind: 'keyword', detail: '', signature: '', doc: '' }));

export const typeKeywords = words(
  'bool byte char decimal double float int long object sbyte short string uint ulong ushort',
);

export const codeKeywords = words(
  'await async var new return if else for foreach while do switch case default break continue try catch when finally ' +
    'throw using lock yield null true false this base is as in not and or with out ref nameof typeof const static void',
);

export const declarationKeywords = words(
  'async public private protected internal static readonly const volatile void class record struct interface enum ' +
    'delegate event abstract virtual override sealed partial required get set init using namespace where this out ref params',
);
