import type { ComponentChildren } from 'preact';
import { withoutControls } from './text';

interface SelectProps<Value> {
  label: ComponentChildren;
  value: Value;
  options: readonly (readonly [value: Value, text: string])[];
  onChange(value: Value): void;
  /** Where what stands beside the menu says enough to those who see it. */
  hideLabel?: boolean;
  /** The form is not sent while the first option, a prompt, is chosen. */
  required?: boolean;
}

export function Select<Value>({ label, value, options, onChange, hideLabel, required }: SelectProps<Value>) {
  return (
    <label class="field">
      <span class={hideLabel ? 'unseen' : ''}>{label}</span>
      <select
        required={required}
        value={options.findIndex(([each]) => each === value) || ''}
        onChange={(event) => onChange(options[event.currentTarget.selectedIndex][0])}
      >
        {options.map(([, text], at) => (
          <option key={at} value={at || ''}>
            {withoutControls(text)}
          </option>
        ))}
      </select>
    </label>
  );
}

interface TickProps {
  checked: boolean;
  onChange(checked: boolean): void;
  label: string;
  hint?: string;
  /** Makes it one of the radio buttons of this name. */
  radio?: string;
}

export const Tick = ({ checked, onChange, label, hint, radio }: TickProps) => (
  <label class="tick">
    <input
      type={radio ? 'radio' : 'checkbox'}
      name={radio}
      checked={checked}
      onChange={(event) => onChange(event.currentTarget.checked)}
    />
    <span>
      {label}
      {hint && <span class="hint">{hint}</span>}
    </span>
  </label>
);

const collator = new Intl.Collator(undefined, { numeric: true });

/** The options of a menu of people: a prompt, and then everyone in alphabetical order. */
export const menuOf = (people: string[], prompt: string): [string, string][] => [
  ['', prompt],
  ...[...people].sort(collator.compare).map((person): [string, string] => [person, person]),
];
