import type { InputHTMLAttributes } from 'preact';
import { withoutControls } from './text';

interface FieldProps {
  label: string;
  /** Leaves the label to screen readers, where its surroundings already explain the field. */
  hideLabel?: boolean;
}

interface SelectProps<Value> extends FieldProps {
  value: Value;
  options: readonly (readonly [value: Value, text: string])[];
  onChange(value: Value): void;
  /** Makes the form invalid while the first option, which is then a prompt, is selected. */
  required?: boolean;
}

export function Select<Value>({ label, value, options, onChange, hideLabel, required }: SelectProps<Value>) {
  // An option's value is its index, except that `required` needs the first option to have an empty value.
  return (
    <label class="field">
      <span class={hideLabel ? 'visually-hidden' : ''}>{label}</span>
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

type InputFieldProps = FieldProps & InputHTMLAttributes & { grow?: boolean };

export const InputField = ({ label, hideLabel, grow, ...attributes }: InputFieldProps) => (
  <label class={grow ? 'field grow' : 'field'}>
    <span class={hideLabel ? 'visually-hidden' : ''}>{label}</span>
    <input {...attributes} />
  </label>
);

interface CheckboxProps {
  checked: boolean;
  onChange(checked: boolean): void;
  label: string;
  hint?: string;
  /** Makes it a radio button, in the group of this name. */
  radio?: string;
}

export const Checkbox = ({ checked, onChange, label, hint, radio }: CheckboxProps) => (
  <label class="checkbox">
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
export const peopleMenu = (people: string[], prompt: string): [string, string][] => [
  ['', prompt],
  ...[...people].sort(collator.compare).map((person): [string, string] => [person, person]),
];
