/** The files beside this one are named after a kind of advice, and mark each place that should get it as `[|...|]`. */
import fs from 'node:fs';

export interface Sample {
  readonly kind: string;
  readonly marked: string;
  readonly text: string;
}

export function readSamples(): Sample[] {
  const folder = new URL('.', import.meta.url);
  const names = fs.readdirSync(folder).filter((name) => name.endsWith('.cs'));
  return names.map((name) => {
    const marked = fs.readFileSync(new URL(name, folder), 'utf8');
    return { kind: name.replace('.cs', ''), marked, text: marked.replace(/\[\||\|\]/g, '') };
  });
}
