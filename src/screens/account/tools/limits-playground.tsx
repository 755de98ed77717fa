import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { CLIENTS, clientCap, type LimitsTrial } from "../../../engine/account/index.ts";
import { type Rulebook, rulebookById, simulatedRulebooks, tseRulesOn } from "../../../engine/rules/index.ts";
import { today } from "../../../platform/today.ts";
import { Select } from "../../../ui/controls/select.tsx";
import { RulebookSelect } from "../../../ui/fields/rulebook-select.tsx";
import { FieldGrid, Stack } from "../../../ui/layout/layout.tsx";
import { CapSlider, Held, Orders } from "./limits-parts.tsx";

/** A person one order short of the cap in one direction, so that the first change shows a refusal. */
function firstTrial(rules: Rulebook): LimitsTrial {
  const cap = clientCap(rules, "person") ?? 200_000;
  const count = rules.contract.orderSize.value.max;
  const quiet = { level: 0.7, blocked: false };
  const longCalls = rules.limits.scope?.value === "symbol" ? cap - count : cap * 0.6 - count;
  return {
    client: "person",
    held: { "long-call": longCalls, "short-put": cap * 0.4, "short-call": cap * 0.25, "long-put": 0 },
    count,
    market: quiet,
    broker: quiet,
  };
}

type Part = "client" | "held" | "market" | "broker" | "orders";

interface PlaygroundProps {
  rulebook?: string;
  /** With these two the owner keeps the figures, and the rulebook stays as given. */
  trial?: LimitsTrial;
  onChange?(trial: LimitsTrial): void;
  /** All of them unless given. */
  parts?: readonly Part[];
}

export function LimitsPlayground({
  rulebook = tseRulesOn(today()).id,
  trial: given,
  onChange,
  parts,
}: PlaygroundProps): ReactNode {
  const { t } = useTranslation("account");
  const [chosen, setChosen] = useState(rulebook);
  const rules = rulebookById(given ? rulebook : chosen);
  const [own, setOwn] = useState(() => firstTrial(rules));
  const trial = given ?? own;
  const has = (part: Part): boolean => !parts || parts.includes(part);

  function set(change: Partial<LimitsTrial>): void {
    setOwn({ ...trial, ...change });
    onChange?.({ ...trial, ...change });
  }

  const shared = { rules, trial, set };
  return (
    <Stack>
      {has("client") && (
        <FieldGrid>
          {!given && (
            <RulebookSelect
              rulebooks={simulatedRulebooks()}
              value={rules.id}
              onChange={(id) => {
                setChosen(id);
                set({ ...firstTrial(rulebookById(id)), client: trial.client });
              }}
            />
          )}
          <Select
            label={t("setup.client")}
            value={trial.client}
            choices={CLIENTS.map((value) => ({ value, label: t(`client.${value}`) }))}
            onChange={(client) => set({ client })}
          />
        </FieldGrid>
      )}
      {has("held") && <Held {...shared} />}
      {has("market") && <CapSlider whose="market" {...shared} />}
      {has("broker") && <CapSlider whose="broker" {...shared} />}
      {has("orders") && <Orders {...shared} />}
    </Stack>
  );
}
