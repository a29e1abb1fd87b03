/** Only the cells in view are in the page, with a margin around them. They are swapped in steps as the grid scrolls. */

const step = 4;

class Axis {
  constructor(
    /** Of a cell, in pixels. */
    readonly size: number,
    /** How many are in the page. It must be two steps more than the stylesheet lets into view. */
    readonly drawn: number,
  ) {}

  firstAt(scrolled: number): number {
    return (Math.floor(scrolled / this.size / step) - 1) * step;
  }

  /** The first that is drawn, out of `count`. */
  start(first: number, count: number): number {
    return Math.max(0, Math.min(first, count - this.drawn));
  }

  /** The drawn one that is nearest to `index`. */
  nearest(start: number, index: number): number {
    return Math.max(start, Math.min(index, start + this.drawn - 1));
  }

  /** A first one with which `index` is drawn. */
  showing(start: number, index: number): number {
    return this.nearest(start, index) === index ? start : index - this.drawn / 2;
  }
}

export const rows = new Axis(30, 40);
export const columns = new Axis(30, 52);
