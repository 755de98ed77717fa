import type { ReactNode } from "react";
import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { Select } from "../../../ui/controls/select.tsx";
import type { FieldProps } from "../../../ui/fields/field.tsx";
import type { ScenarioNames } from "../names.ts";

/** Caps the options, since a phone's native select cannot handle a whole market's accounts. */
const MAX_LISTED = 500;

interface PartySelectProps extends FieldProps {
  accounts: ExpiryScenario["accounts"];
  names: ScenarioNames;
  /** An account's id, or the empty text for `nobody`. */
  value: string;
  onChange(account: string): void;
  /** The label of a choice that names no party. */
  nobody?: string;
}

export function PartySelect({ accounts, names, nobody, ...select }: PartySelectProps): ReactNode {
  const listed = accounts.filter(({ id }, place) => place < MAX_LISTED || id === select.value);
  const choices = listed.map(({ id }) => ({ value: id, label: names.party(id) }));
  return <Select {...select} choices={nobody ? [{ value: "", label: nobody }, ...choices] : choices} />;
}
