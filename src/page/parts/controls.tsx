import type { ComponentChildren, InputHTMLAttributes } from 'preact';
import { useState } from 'preact/hooks';
import { withoutBidiMarks } from './text';

interface ButtonProps {
  onClick(): void;
  children: ComponentChildren;
  primary?: boolean;
  /** Makes it look like a link. This is for actions that are seldom needed. */
  quiet?: boolean;
  /** Unlike a disabled button, an unavailable one keeps the focus, so a keyboard user keeps their place. */
  unavailable?: boolean;
  /** The name for screen readers, if the text alone does not say what the button acts on. */
  label?: string;
}

export const Button = ({ onClick, children, primary, quiet, unavailable, label }: ButtonProps) => (
  <button
    type="button"
    class={`button ${primary ? 'primary' : ''} ${quiet ? 'quiet' : ''}`}
    aria-disabled={unavailable}
    aria-label={label}
    onClick={() => unavailable || onClick()}
  >
    {children}
  </button>
);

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
            {withoutBidiMarks(text)}
          </option>
        ))}
      </select>
    </label>
  );
}

interface SelectWithButtonProps<Value> extends Pick<SelectProps<Value>, 'label' | 'options'> {
  button: string;
  onConfirm(value: Value): void;
}

/**
 * A menu whose first option is a prompt. The arrow keys select each option that they pass, so nothing
 * happens until the button is pressed.
 */
export function SelectWithButton<Value>({ label, options, button, onConfirm }: SelectWithButtonProps<Value>) {
  const [value, setValue] = useState(options[0][0]);
  const isChosen = options.findIndex(([each]) => each === value) > 0;
  return (
    <div class="entry-row">
      <Select label={label} value={value} options={options} onChange={setValue} />
      <Button unavailable={!isChosen} onClick={() => onConfirm(value)}>
        {button}
      </Button>
    </div>
  );
}

type InputFieldProps = FieldProps & InputHTMLAttributes & { grow?: boolean };

export const InputField = ({ label, hideLabel, grow, ...attributes }: InputFieldProps) => (
  <label class={grow ? 'field grow' : 'field'}>
    <span class={hideLabel ? 'visually-hidden' : ''}>{label}</span>
    <input type="text" {...attributes} />
  </label>
);

/** A whole number from 1. */
export const NumberField = ({
  label,
  value,
  onChange,
}: {
  label: string;
  value: number;
  onChange(value: number): void;
}) => (
  <InputField
    label={label}
    type="number"
    required
    min={1}
    value={Number.isFinite(value) ? value : ''}
    onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
  />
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

export const alphabetically = new Intl.Collator(undefined, { numeric: true }).compare;

/** The options of a menu of people: a prompt, and then everyone in alphabetical order. A value is an id, if they have one. */
export const peopleMenu = (
  people: (string | { id: string; name: string })[],
  prompt: string,
): [string, string][] => [
  ['', prompt],
  ...people
    .map((person): [string, string] =>
      typeof person === 'string' ? [person, person] : [person.id, person.name],
    )
    .sort(([, one], [, two]) => alphabetically(one, two)),
];
