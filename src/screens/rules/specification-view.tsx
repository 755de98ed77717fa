import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Fact } from "../../course/reference/facts.ts";
import {
  ITEM_IDS,
  type ItemId,
  rowsOf,
  type SpecificationRow,
} from "../../course/reference/specification.ts";
import type { LadderBand, Rulebook } from "../../engine/rules/index.ts";
import { classNames } from "../../ui/class-names.ts";
import { ProvenanceTag } from "../../ui/explanation/provenance-tag.tsx";
import { GlossaryTerm } from "../../ui/glossary/glossary-term.tsx";
import type { TermId } from "../../ui/glossary/term-id.ts";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { useText } from "../../ui/i18n/use-text.ts";
import { Notice } from "../../ui/layout/notice.tsx";
import styles from "./specification.module.css";

const TERMS: Record<ItemId, TermId> = {
  underlying: "underlying",
  symbol: "symbol",
  size: "contract-size",
  interval: "strike-interval",
  margin: "margin",
  style: "european",
  allocation: "allocation",
  tick: "tick",
  months: "month-group",
  period: "trading-period",
  currency: "premium",
  limits: "position-limit",
  penalties: "penalty",
  collateral: "collateral",
  listing: "listing",
  exercise: "exercise",
  hours: "trading-period",
  fees: "trading-fee",
  settlement: "physical-settlement",
  order: "order-limit",
};

function Ladder({ bands }: { bands: readonly LadderBand[] }): ReactNode {
  const { t } = useTranslation("rules");
  const format = useFormat();
  if (bands.length === 1) return <p>{t("specification.oneStep", { step: bands[0]?.step })}</p>;
  return (
    <table className={styles.ladder}>
      <thead>
        <tr>
          <th scope="col">{t("specification.from", { unit: format.unitName })}</th>
          <th scope="col">{t("specification.step", { unit: format.unitName })}</th>
        </tr>
      </thead>
      <tbody>
        {bands.map(({ from, step }) => (
          <tr key={from}>
            <td>{format.amount(from)}</td>
            <td>{format.amount(step)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** One rulebook's value for a specification row, with its provenance. */
function FactText({ fact, gap }: { fact: Fact | undefined; gap: SpecificationRow["gap"] }): ReactNode {
  const text = useText("rules");
  if (!fact) return <p className={styles.absent}>{text(`specification.${gap}`)}</p>;
  return (
    <>
      {fact.ladder ? (
        <Ladder bands={fact.ladder} />
      ) : (
        <p>{text(`facts.${fact.name}.${fact.form}`, fact.figures)}</p>
      )}
      {fact.provenance && <ProvenanceTag provenance={fact.provenance} />}
    </>
  );
}

function FactRow({ row, names }: { row: SpecificationRow; names: string[] }): ReactNode {
  const text = useText("rules");
  return (
    <div className={classNames(styles.row, row.differs && styles.differs)}>
      <dt>
        {text(`facts.${row.name}.label`)}
        {row.differs && <span className={styles.flag}> {text("specification.differs")}</span>}
      </dt>
      {names.map((name, index) => (
        <dd key={name}>
          {names.length > 1 && <span className="visually-hidden">{name}: </span>}
          <FactText fact={row.facts[index]} gap={row.gap} />
        </dd>
      ))}
    </div>
  );
}

interface SpecificationViewProps {
  /** One, or two side by side. */
  rulebooks: readonly Rulebook[];
  /** All twenty unless given. */
  items?: readonly ItemId[];
  onlyDifferences?: boolean;
}

/** A contract's specification, drawn from the rulebooks that the engine computes with. */
export function SpecificationView({
  rulebooks,
  items = ITEM_IDS,
  onlyDifferences,
}: SpecificationViewProps): ReactNode {
  const { t } = useTranslation("rules");
  const common = useText("common");
  const format = useFormat();
  const nameOf = ({ id }: Rulebook): string => common(`rulebook.names.${id}`);
  const names = rulebooks.map(nameOf);
  const shown = items
    .map((item) => ({ item, rows: rowsOf(item, rulebooks).filter((row) => row.differs || !onlyDifferences) }))
    .filter(({ rows }) => rows.length > 0);

  return (
    <div className={classNames(styles.specification, names.length > 1 && styles.pair)}>
      {rulebooks
        .filter((rules) => rules.inferred)
        .map((rules) => (
          <Notice key={rules.id}>{t("specification.inferred", { name: nameOf(rules) })}</Notice>
        ))}
      {rulebooks.some(({ suggested }) => suggested.goods === "saffron") && (
        <Notice>{common("saffronListing")}</Notice>
      )}
      {names.length > 1 && (
        <div aria-hidden className={styles.names}>
          {names.map((name) => (
            <span key={name}>{name}</span>
          ))}
        </div>
      )}
      {shown.map(({ item, rows }) => (
        <section key={item} className={styles.item}>
          <h2>
            <span className={styles.number}>{format.number(ITEM_IDS.indexOf(item) + 1)}</span>{" "}
            <GlossaryTerm id={TERMS[item]}>{t(`items.${item}`)}</GlossaryTerm>
          </h2>
          <dl>
            {rows.map((row) => (
              <FactRow key={row.name} row={row} names={names} />
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}
