import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import type { CourseFile } from './course';
import type { Problem } from './problem';

export type SettingPath = readonly PropertyKey[];

/** A YAML file, able to say on which line each setting stands. */
export class Settings {
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(
    private readonly file: CourseFile,
    private readonly problems: Problem[],
  ) {
    this.document = parseDocument(file.text, { lineCounter: this.lines, prettyErrors: false });
  }

  /** The settings, or undefined after reporting what is wrong with them. */
  parse<Schema extends z.ZodObject>(schema: Schema): z.output<Schema> | undefined {
    const value = this.toValue();
    if (value === undefined) return undefined;
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    for (const issue of result.error.issues) this.reportIssue(issue, schema);
    return undefined;
  }

  report(setting: SettingPath, message: string, repair: string): void {
    this.problems.push({ path: this.file.path, line: this.lineOf(setting), message, repair });
  }

  /** The line of a setting or, if it is absent, of the nearest one that encloses it. */
  lineOf(setting: SettingPath): number {
    if (setting.length === 0) return 1;
    const enclosing = setting.slice(0, -1);
    const parent = this.document.getIn(enclosing, true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && key.value === setting.at(-1))?.key
      : this.document.getIn(setting, true);
    return isNode(node) && node.range ? this.lines.linePos(node.range[0]).line : this.lineOf(enclosing);
  }

  private toValue(): unknown {
    const repair =
      'Indent with spaces, and put text that holds ": " or starts with punctuation in quotes, or on its own lines after "|".';
    const [error] = this.document.errors;
    if (error) {
      const { line } = this.lines.linePos(error.pos[0]);
      this.problems.push({ path: this.file.path, line, message: `This is not valid YAML: ${error.message}.`, repair });
      return undefined;
    }
    try {
      return this.document.toJS() ?? {};
    } catch (cause) {
      // Aliases are resolved only now, and text that starts with "*" is taken for one.
      this.report([], `This is not valid YAML: ${cause instanceof Error ? cause.message : cause}.`, repair);
      return undefined;
    }
  }

  private reportIssue(issue: z.core.$ZodIssue, schema: z.ZodObject): void {
    const known = `The settings of this file are ${Object.keys(schema.shape).join(', ')}.`;
    const top = issue.path.length === 0 ? undefined : String(issue.path[0]);
    const repair = top === undefined ? known : `Set "${top}" to ${schema.shape[top]?.description}.`;
    const label = issue.path.map((part) => (typeof part === 'number' ? `item ${part + 1}` : `"${String(part)}"`));
    const subject = label.reverse().join(' of ');
    if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys) this.report([...issue.path, key], `There is no setting "${key}".`, repair);
    } else if (top === undefined) {
      this.report([], 'This file should hold settings, one "name: value" to a line.', repair);
    } else if (!this.document.hasIn(issue.path)) {
      this.report(issue.path, `The setting ${subject} is missing.`, repair);
    } else {
      const value = JSON.stringify(this.document.getIn(issue.path) ?? null);
      const reason = issue.message.replace(/^Invalid \w+: /, '');
      this.report(issue.path, `The value of ${subject} cannot be ${value}: ${reason}.`, repair);
    }
  }
}
