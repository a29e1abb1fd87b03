import type { ButtonHTMLAttributes, JSX } from 'preact';
import { Icon, type IconName } from './Icon';

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  readonly icon?: IconName;
  readonly look?: 'primary' | 'normal' | 'quiet';
}

export function Button({ icon, look = 'normal', children, ...attributes }: Props): JSX.Element {
  return (
    <button type="button" class={`button ${look}`} {...attributes}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
