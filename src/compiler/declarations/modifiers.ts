import type { Accessibility } from '../symbols/definitions';
import { hasModifier, type Modifier } from '../syntax/ast';

export function accessibilityOf(modifiers: readonly Modifier[]): Accessibility | undefined {
  if (hasModifier(modifiers, 'public')) return 'public';
  if (hasModifier(modifiers, 'protected')) {
    if (hasModifier(modifiers, 'internal')) return 'protectedInternal';
    return hasModifier(modifiers, 'private') ? 'privateProtected' : 'protected';
  }
  if (hasModifier(modifiers, 'internal')) return 'internal';
  return hasModifier(modifiers, 'private') ? 'private' : undefined;
}

export function displayAccessibility(accessibility: Accessibility): string {
  return accessibility.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`);
}
