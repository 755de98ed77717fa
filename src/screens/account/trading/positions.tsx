import { ChartSpline, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import {
  contractOf,
  groupsOf,
  type Instrument,
  type Order,
  strategyOf,
} from "../../../engine/account/index.ts";
import { sameContract } from "../../../engine/instruments/index.ts";
import { MAX_LEGS } from "../../../engine/strategies/index.ts";
import { openDocument } from "../../../platform/links/links.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Note, Row, Section } from "../../../ui/layout/layout.tsx";
import { useNames } from "../names.ts";
import { useRun } from "../use-run.ts";
import { Starts } from "./starts.tsx";
import styles from "./trading.module.css";

interface HoldingProps {
  instrument: Instrument;
  count: number;
  close: string;
  onOrder(order?: Order): void;
}

function Holding({ instrument, count, close, onOrder }: HoldingProps): ReactNode {
  const { t } = useTranslation(["account", "common"]);
  const names = useNames();
  const { rules, now, over, readOnly } = useRun();
  const name = names.instrument(instrument);
  const option = instrument.type === "underlying" ? undefined : instrument;
  const covered = groupsOf(rules, now.after).find(
    ({ kind, short }) => kind === "covered-call" && option && sameContract(short, option),
  );
  const most =
    option || rules.underlying === "futures" ? rules.contract.orderSize.value.max : Number.POSITIVE_INFINITY;
  const details = [
    t(option ? "trading.modelClose" : "trading.close", { close }),
    option && option.size !== rules.contract.size.value && t("trading.size", { size: option.size }),
    covered && t("trading.covered", { amount: covered.count }),
  ];
  return (
    <li>
      <div>
        <b>{name}</b>: {t(`common:side.${count > 0 ? "long" : "short"}`)}
        {t("comma")}
        {names.quantity(instrument, count)}
        <Note>{details.filter(Boolean).join(t("comma"))}</Note>
      </div>
      {!over && !readOnly && (
        <Button
          variant="quiet"
          aria-label={t("trading.leaveNamed", { name })}
          onClick={() =>
            onOrder({
              ...instrument,
              side: count > 0 ? "sell" : "buy",
              count: Math.min(Math.abs(count), most),
            })
          }
        >
          {t("trading.leave")}
        </Button>
      )}
    </li>
  );
}

interface PositionsProps {
  /** Whether to offer the way to the builder. */
  linked: boolean;
  onOrder(order?: Order): void;
}

export function Positions({ linked, onOrder }: PositionsProps): ReactNode {
  const { t } = useTranslation("account");
  const { run, today, now, over, readOnly } = useRun();
  const { positions, underlying, price } = now.after;
  const empty = positions.length === 0 && underlying === 0;
  const trading = !over && !readOnly;
  if (empty && !trading) return null;
  return (
    <Section title={t(empty ? "trading.begin" : "trading.title")}>
      {empty ? (
        <Starts />
      ) : (
        <ul className={styles.holdings}>
          {positions.map((held) => (
            <Holding
              key={Object.values(contractOf(held)).join()}
              instrument={contractOf(held)}
              count={held.count}
              close={held.close}
              onOrder={onOrder}
            />
          ))}
          {underlying !== 0 && (
            <Holding instrument={{ type: "underlying" }} count={underlying} close={price} onOrder={onOrder} />
          )}
        </ul>
      )}
      <Row>
        {trading && (
          <Button icon={Plus} onClick={() => onOrder()}>
            {t("trading.order")}
          </Button>
        )}
        {linked && !empty && positions.length < MAX_LEGS && (
          <Button
            variant="quiet"
            icon={ChartSpline}
            onClick={() =>
              openDocument({
                ...strategyOf(run, today, now.after),
                ...(now.after.posted !== "0" && { postedMargin: now.after.posted }),
              })
            }
          >
            {t("trading.build")}
          </Button>
        )}
      </Row>
    </Section>
  );
}
