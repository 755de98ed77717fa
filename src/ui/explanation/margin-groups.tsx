import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { groupedBy, type Side } from "../../engine/core/index.ts";
import { type Contract, instrumentId } from "../../engine/instruments/index.ts";
import {
  coverOf,
  type ExplainedGroup,
  type PositionMargin,
  ungroupedMargin,
} from "../../engine/margin/index.ts";
import { subjectOf } from "../../engine/portfolio/index.ts";
import type { Rulebook } from "../../engine/rules/index.ts";
import { useFormat } from "../i18n/use-format.ts";
import { useText } from "../i18n/use-text.ts";
import { Note, Stack } from "../layout/layout.tsx";
import { Notice } from "../layout/notice.tsx";
import { Money } from "../money.tsx";
import { subjectName } from "./calculation-value.ts";
import styles from "./margin-groups.module.css";

function Group({ group }: { group: ExplainedGroup }): ReactNode {
  const { t } = useTranslation();
  const text = useText("terms");
  const format = useFormat();
  const { offset, written, bought, shares, count, required, saving } = group;
  const contracts = (side: Side, named: readonly Contract[]): string[] =>
    groupedBy(named, instrumentId).map((alike) =>
      text("grouping.leg", {
        amount: alike.length * count,
        name: subjectName(subjectOf(alike[0], side), format, t),
      }),
    );
  const legs = [
    ...contracts("short", written),
    ...contracts("long", bought),
    ...(shares ? [t("quantity.shares", { count: shares * count })] : []),
  ];
  return (
    <li>
      <p className={styles.name}>
        <strong>{text(offset.label)}</strong>
        <span>{format.longDate(written[0].expiry, { year: false })}</span>
      </p>
      <ul className={styles.legs}>
        {legs.map((leg) => (
          <li key={leg}>{leg}</li>
        ))}
      </ul>
      <dl className={styles.figures}>
        <div>
          <dt>{text("margin.required")}</dt>
          <dd>
            <Money value={required.value} />
          </dd>
        </div>
        {saving.value !== "0" && (
          <div>
            <dt>{text("margin.saving")}</dt>
            <dd>
              <Money value={saving.value} />
            </dd>
          </div>
        )}
      </dl>
    </li>
  );
}

/** The groups that a margin was found in, what each saves, and how far a broker may differ. */
export function MarginGroups({ margin, rules }: { margin: PositionMargin; rules: Rulebook }): ReactNode {
  const text = useText("terms");
  const { groups, isLeast } = margin;
  const isGrouped = groups.some(({ kind }) => kind !== "uncovered");
  const pairsOptions = rules.margin.offsets.some(({ value }) => coverOf(value) === "options");
  const mayAskLess = rules.margin.offsets.length > 0 && !pairsOptions && margin.required.value !== "0";
  return (
    <Stack gap={2} className={styles.groups}>
      {!isLeast && <Notice tone="margin">{text("grouping.tangled")}</Notice>}
      {isGrouped && (
        <>
          <h3>{text("grouping.title")}</h3>
          <p>{text(isLeast ? "grouping.least" : "grouping.found", { ungrouped: ungroupedMargin(margin) })}</p>
          <ul className={styles.list}>
            {groups.map((group, index) => (
              <Group key={index} group={group} />
            ))}
          </ul>
          <Notice>{text("grouping.untilClose")}</Notice>
        </>
      )}
      {mayAskLess && <Note>{text("grouping.mayAskLess")}</Note>}
    </Stack>
  );
}
