import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import {
  type AccountStep,
  type ForkOutcome,
  forksAt,
  marginCallsIn,
  outcomeOn,
  rewound,
} from "../../../engine/account/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import { Table } from "../../../ui/layout/table.tsx";
import { MoneyCell } from "../../../ui/money.tsx";
import { useNames } from "../names.ts";
import { useRun } from "../use-run.ts";
import styles from "./today.module.css";

function Line({ name, outcome, own }: { name: string; outcome: ForkOutcome; own?: boolean }): ReactNode {
  return (
    <tr className={own ? styles.own : undefined}>
      <th scope="row">{name}</th>
      <MoneyCell value={outcome.result} signed />
      <MoneyCell value={outcome.broughtIn} />
    </tr>
  );
}

function Comparison({ marginCall }: { marginCall: AccountStep }): ReactNode {
  const { t } = useTranslation("account");
  const { unitName: unit } = useFormat();
  const { run, simulation, steps, day, over, change, readOnly } = useRun();
  // biome-ignore lint/correctness/useExhaustiveDependencies: `simulation` changes with all of the run but its `day`
  const forks = useMemo(() => forksAt(run, simulation, marginCall), [simulation, marginCall]);
  return (
    <Stack gap={2}>
      <Table
        caption={t("forks.caption")}
        hideCaption
        columns={[
          t("forks.choice"),
          t(over ? "forks.final" : "forks.result", { unit }),
          t("forks.broughtIn", { unit }),
        ]}
      >
        <Line own name={t("forks.own")} outcome={outcomeOn(steps, marginCall, day, true)} />
        {forks.map(({ answer: { choice, count }, steps: forked }) => (
          <Line
            key={choice + count}
            name={count ? t("forks.some", { amount: count }) : t(`forks.${choice}`)}
            outcome={outcomeOn(forked, marginCall, day, over)}
          />
        ))}
      </Table>
      <Note>{t("forks.note")}</Note>
      {!readOnly && (
        <Row>
          <Button
            onClick={() =>
              change({ ...rewound(run, marginCall.date), day: marginCall.day }, { milestone: true })
            }
          >
            {t("forks.back")}
          </Button>
        </Row>
      )}
    </Stack>
  );
}

/** For each past margin call, the result that each answer would have by the day on show. */
export function Forks(): ReactNode {
  const { t } = useTranslation("account");
  const names = useNames();
  const { steps, day } = useRun();
  const marginCalls = marginCallsIn(steps)
    .filter((step) => step.day < day)
    .reverse();
  if (marginCalls.length === 0) return null;
  return (
    <div>
      {marginCalls.map((marginCall, index) => (
        <Disclosure
          key={marginCall.date}
          title={t("forks.title")}
          aside={names.day(marginCall.date)}
          defaultOpen={index === 0}
        >
          <Comparison marginCall={marginCall} />
        </Disclosure>
      ))}
    </div>
  );
}
