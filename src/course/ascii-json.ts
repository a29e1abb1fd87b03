/** Indented JSON in pure ASCII, which survives being saved again in any code page. */
export function asciiJson(value: object): string {
  const json = JSON.stringify(value, null, 2);
  return `${json.replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;
}
