/** Where a new `using` directive goes: after those that the file starts with. The line counts from 1. */
export function usingInsertion(code: string, namespace: string): { readonly line: number; readonly text: string } {
  const lines = code.split('\n');
  const headerEnd = lines.findIndex((line) => !/^\s*(\/\/|#|$)/.test(line) && !isDirective(line));
  const last = lines.slice(0, headerEnd < 0 ? undefined : headerEnd).findLastIndex(isDirective);
  return { line: last + 2, text: `using ${namespace};\n${last < 0 ? '\n' : ''}` };
}

function isDirective(line: string): boolean {
  return /^\s*(global )?using (static )?(\w+ *= *)?[\w.]+(<.*>)?;/.test(line);
}
