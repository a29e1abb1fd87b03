/** Builds the search interface when its dialog opens, or just before: when its button is pointed at or focused. */
export function onSearchWanted(build: () => Promise<void>): void {
  const search = document.querySelector('site-search');
  const dialog = search?.querySelector('dialog');
  if (!search || !dialog) return;

  let built: Promise<void> | undefined;
  const prepare = async (): Promise<void> => {
    built ??= build();
    await built;
    if (dialog.open) dialog.querySelector('input')?.focus();
  };
  for (const type of ['pointerover', 'focusin']) search.addEventListener(type, prepare, { once: true });
  new MutationObserver(prepare).observe(dialog, { attributeFilter: ['open'] });
  if (dialog.open) prepare();
}
