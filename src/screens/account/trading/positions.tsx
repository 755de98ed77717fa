import { ChartSpline, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { accountResult, type Order, optionsMargin, strategyOf } from "../../../engine/account/index.ts";
import { sideOf } from "../../../engine/core/index.ts";
import { countUnit, instrumentId, isContract, sameInstrument } from "../../../engine/instruments/index.ts";
import type { PositionMargin } from "../../../engine/margin/index.ts";
import { closeOf, entryTrade, openResult, type Position } from "../../../engine/portfolio/index.ts";
import { MAX_LEGS } from "../../../engine/strategies/index.ts";
import { writeStrategy } from "../../../formats/documents/strategy.ts";
import { openDocument } from "../../../platform/links/links.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Figure } from "../../../ui/explanation/figure.tsx";
import { Note, Row, Section } from "../../../ui/layout/layout.tsx";
import { Money } from "../../../ui/money.tsx";
import { useNames } from "../names.ts";
import { useRun } from "../use-run.ts";
import { Starts } from "./starts.tsx";
import styles from "./trading.module.css";

interface HoldingProps {
  position: Position;
  /** Of the whole account. */
  margin: PositionMargin;
  onOrder(order: Order): void;
}

function Holding({ position, margin, onOrder }: HoldingProps): ReactNode {
  const { t } = useTranslation(["account", "common"]);

  const names = useNames();
  const { rules, now, over, readOnly } = useRun();
  const { market } = now.after;
  const { instrument, count } = position;
  const name = names.instrument(instrument);
  const option = isContract(instrument) ? instrument : undefined;
  const covered = margin.groups.find(
    ({ offset, written }) => offset.cover === "shares" && sameInstrument(written[0], instrument),
  );
  const most =
    countUnit(rules, instrument) === "contracts"
      ? rules.contract.orderSize.value.max
      : Number.POSITIVE_INFINITY;
  const details = [
    option && option.size !== rules.contract.size.value && t("trading.size", { size: option.size }),
    covered && t("trading.covered", { amount: covered.count }),
    !option && names.perGram && t("holding.pricedIn", { unit: names.priceUnit }),
  ].filter(Boolean);
  const result = openResult(position, market);
  return (
    <li className={styles.holding}>
      <div>
        <b>{name}</b>{" "}
        <span className={styles.side} data-side={sideOf(count)}>
          {t(`common:side.${sideOf(count)}`)}
          {t("comma")}
          {names.quantity(instrument, count)}
        </span>
        {details.length > 0 && <Note>{details.join(t("comma"))}</Note>}
      </div>
      {!over && !readOnly && (
        <Button
          variant="quiet"
          aria-label={t("trading.leaveNamed", { name })}
          onClick={() =>
            onOrder({ instrument, side: sideOf(-count), count: Math.min(Math.abs(count), most) })
          }
        >
          {t("trading.leave")}
        </Button>
      )}
      <div className={styles.prices}>
        <Figure label={t("holding.entry")} terms={[]}>
          <Money value={entryTrade(rules, position).price} decimals={0} />
        </Figure>
        <Figure label={t(option ? "holding.modelClose" : "holding.close")} terms={[]}>
          <Money value={closeOf(position, market)} />
        </Figure>
        <Figure label={t("holding.result")} meaning={t("holding.meaning")} terms={[result]}>
          <Money value={result.value} signed decimals={0} />
        </Figure>
      </div>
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
  const { run, now, over, readOnly } = useRun();
  const { positions } = now.after;
  const empty = positions.length === 0;
  const trading = !over && !readOnly;
  const buildable = empty ? accountResult(now.after).realised.value !== "0" : positions.length <= MAX_LEGS;
  const toBuilder = linked && buildable && (
    <Button
      variant="quiet"
      icon={ChartSpline}
      onClick={() => openDocument(writeStrategy(strategyOf(run, now.after)))}
    >
      {t("trading.build")}
    </Button>
  );
  if (empty && !trading) return toBuilder && <Row>{toBuilder}</Row>;
  const margin = optionsMargin(now.after);
  return (
    <Section title={t(empty ? "trading.begin" : "trading.title")}>
      {empty ? (
        <Starts />
      ) : (
        <ul className={styles.holdings}>
          {positions.map((position) => (
            <Holding
              key={instrumentId(position.instrument)}
              position={position}
              margin={margin}
              onOrder={onOrder}
            />
          ))}
        </ul>
      )}
      <Row>
        {trading && (
          <Button icon={Plus} onClick={() => onOrder()}>
            {t("trading.order")}
          </Button>
        )}
        {toBuilder}
      </Row>
    </Section>
  );
}
