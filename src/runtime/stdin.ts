/** A function is called when the program first reads, so that nobody waits for input that is never wanted. */
export type StdinSource = string | (() => string);

/** The process's standard input. All of it is there from the start. */
export class Stdin {
  private position = 0;

  constructor(private source: StdinSource) {}

  private get text(): string {
    if (typeof this.source === 'function') this.source = this.source();
    return this.source;
  }

  peek(): number {
    return this.position < this.text.length ? this.text.charCodeAt(this.position) : -1;
  }

  read(): number {
    const unit = this.peek();
    if (unit >= 0) this.position++;
    return unit;
  }

  readLine(): string | null {
    if (this.peek() < 0) return null;
    const line = /([^\r\n]*)(?:\r\n?|\n)?/y;
    line.lastIndex = this.position;
    const text = line.exec(this.text)?.[1] ?? '';
    this.position = line.lastIndex;
    return text;
  }

  readToEnd(): string {
    const rest = this.text.slice(this.position);
    this.position = this.text.length;
    return rest;
  }
}
