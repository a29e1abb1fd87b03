/** Rounded, so that points such as 0.1 and 0.2 add up to what a person expects. */
export function pointsOf(exercises: readonly { readonly points: number }[]): number {
  return Number(exercises.reduce((sum, { points }) => sum + points, 0).toFixed(6));
}
