/** No label is centred further along than this, where it would stick out of the chart. */
const lastPlace = 0.94;

/** Up to five round times along an axis, from zero, far enough apart for their labels on a phone. */
export function ticksUpTo(lengthMs: number): number[] {
  const roomMs = lengthMs * lastPlace;
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(roomMs / 5)));
  const step = [1, 2, 5].map((factor) => factor * unit).find((size) => roomMs / size < 5) ?? unit * 10;
  return Array.from({ length: Math.floor(roomMs / step) + 1 }, (_, index) => index * step);
}
