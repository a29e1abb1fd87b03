/**
 * What the slower library members count as, in instructions. Without these a loop that only formats or parses would
 * take minutes to reach the step limit.
 */
export const costs = {
  formatNumber: 60,
  /** For each decimal digit of a double's exact value. */
  exactDigit: 2,
  parseNumber: 60,
  formatTime: 300,
  parseTime: 600,
  seedRandom: 150,
  guid: 60,
  compareKeys: 12,
  /** For each character of an address that is escaped, unescaped or parsed. */
  uriCharacter: 10,
} as const;
