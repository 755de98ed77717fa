import type { ReactNode } from "react";
import type { Rulebook } from "../../engine/rules/index.ts";
import { Select } from "../controls/select.tsx";
import { useText } from "../i18n/use-text.ts";

interface RulebookSelectProps {
  value: string;
  onChange(id: string): void;
  rulebooks: readonly Rulebook[];
}

export function RulebookSelect({ rulebooks, ...select }: RulebookSelectProps): ReactNode {
  const text = useText("common");
  const choices = rulebooks.map(({ id }) => ({ value: id, label: text(`rulebook.names.${id}`) }));
  return <Select {...select} label={text("rulebook.label")} choices={choices} />;
}
