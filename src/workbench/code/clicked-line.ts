/** A drag that selects text ends in a click too. */
export function isSelecting(): boolean {
  return getSelection()?.isCollapsed === false;
}

/** The number of the line of a listing that a click picks, if any. */
export function clickedLine({ target }: MouseEvent): number | undefined {
  const line = target instanceof Element ? target.closest<HTMLElement>('.line')?.dataset.line : undefined;
  return line === undefined || isSelecting() ? undefined : Number(line);
}
