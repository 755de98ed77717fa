import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { exampleEvent, type RunEvent, withEvent } from "../../../engine/account/index.ts";
import { extraRateField, increaseField, theoreticalField } from "../../../formats/documents/account.ts";
import { amountField, wholeField } from "../../../formats/documents/fields.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Select } from "../../../ui/controls/select.tsx";
import { FeeField } from "../../../ui/fields/fee-field.tsx";
import { AmountField, CountField, DateField } from "../../../ui/fields/fields.tsx";
import { FieldGrid, Stack } from "../../../ui/layout/layout.tsx";
import { useRefusal } from "../../../ui/use-refusal.tsx";
import { useRun } from "../use-run.ts";

const CORPORATE = ["capital-increase", "dividend"] as const;
const ANYWHERE = ["halt", "extra-margin", "limits"] as const;

function Details({ event, onChange }: { event: RunEvent; onChange(event: RunEvent): void }): ReactNode {
  const { t } = useTranslation("account");
  const { rules } = useRun();
  const bound = <T,>(name: string, value: T | undefined) => ({
    value,
    onChange: (next: T) => onChange({ ...event, [name]: next }),
  });
  const optional = <T,>(name: string, value: T | undefined) => ({
    ...bound(name, value),
    onClear: () => onChange({ ...event, [name]: undefined }),
  });
  switch (event.kind) {
    case "capital-increase":
      return (
        <>
          <FeeField
            label={t("event.capital-increase.increase")}
            schema={increaseField}
            {...bound("increase", event.increase)}
          />
          <AmountField
            label={t("event.capital-increase.theoretical")}
            hint={t("event.capital-increase.hint")}
            schema={theoreticalField}
            {...optional("theoretical", event.theoretical)}
          />
        </>
      );
    case "dividend":
      return <AmountField label={t("event.dividend.amount")} {...bound("amount", event.amount)} />;
    case "halt":
      return <DateField label={t("event.halt.until")} {...bound("until", event.until)} />;
    case "extra-margin":
      return (
        <FeeField
          label={t("event.extra-margin.rate")}
          schema={extraRateField}
          {...bound("rate", event.rate)}
        />
      );
    case "limits":
      return (
        <>
          {(["clientCap", "marketCap", "openInterest"] as const).map((name) => (
            <CountField
              key={name}
              label={t(`event.limits.${name}`)}
              schema={wholeField}
              {...optional(name, event[name])}
            />
          ))}
          {rules.limits.broker &&
            (["brokerEquity", "brokerObligations"] as const).map((name) => (
              <AmountField
                key={name}
                label={t(`event.limits.${name}`)}
                schema={amountField}
                {...optional(name, event[name])}
              />
            ))}
        </>
      );
  }
}

export function EventForm(): ReactNode {
  const { t } = useTranslation("account");
  const { run, rules, simulation, day, today, change } = useRun();
  const kinds = rules.underlying.hasIssuer ? [...CORPORATE, ...ANYWHERE] : ANYWHERE;
  const soon = simulation.days[day + 2]?.date ?? run.expiry;
  const [event, setEvent] = useState(() => exampleEvent(kinds[0] ?? "halt", soon, today.price));
  const [refusal, tryTo] = useRefusal();
  return (
    <Stack gap={2}>
      <FieldGrid>
        <Select
          label={t("event.kind")}
          value={event.kind}
          choices={kinds.map((value) => ({ value, label: t(`event.${value}.name`) }))}
          onChange={(kind) => setEvent(exampleEvent(kind, event.date, today.price))}
        />
        <DateField
          label={t("event.date")}
          value={event.date}
          onChange={(date) => setEvent({ ...event, date })}
        />
        <Details key={event.kind} event={event} onChange={setEvent} />
      </FieldGrid>
      {refusal}
      <Button
        icon={Plus}
        onClick={() => tryTo(() => change(withEvent(run, undefined, event), { milestone: true }))}
      >
        {t("event.add")}
      </Button>
    </Stack>
  );
}
