import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Exercise, GivenTable } from "../../../course/exercises/problem.ts";
import { countUnit, isPricedPerGram } from "../../../engine/instruments/index.ts";
import { isOption, type Trade } from "../../../engine/portfolio/index.ts";
import type { Rulebook } from "../../../engine/rules/index.ts";
import { calculationValue } from "../../../ui/explanation/calculation-value.ts";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Note } from "../../../ui/layout/layout.tsx";
import { Table } from "../../../ui/layout/table.tsx";
import styles from "./givens.module.css";
import { usePhrase } from "./use-phrase.ts";

function LegSummary({ leg, rules, showSize }: { leg: Trade; rules: Rulebook; showSize: boolean }): ReactNode {
  const { t } = useTranslation();
  const { t: tExercises } = useTranslation("exercises");
  const isShares = countUnit(rules, leg.instrument) === "shares";
  const terms = isOption(leg)
    ? [
        tExercises("leg.strike", { value: leg.instrument.strike }),
        tExercises("leg.premium", { value: leg.price }),
        ...(showSize ? [tExercises("leg.size", { value: leg.instrument.size })] : []),
      ]
    : [tExercises(`leg.price.${rules.underlying.asset}`, { value: leg.price })];
  return (
    <li className={styles.leg} data-side={leg.side}>
      <strong>
        {t(`position.${leg.side}.${isOption(leg) ? leg.instrument.type : rules.underlying.asset}`)}
      </strong>
      <span>{t(isShares ? "quantity.shares" : "quantity.contracts", { count: leg.count })}</span>
      <span className={styles.terms}>
        {terms.map((term) => (
          <span key={term}>{term}</span>
        ))}
      </span>
    </li>
  );
}

function GivenTableView({ table }: { table: GivenTable }): ReactNode {
  const translate = usePhrase();
  return (
    <Table caption={translate(table.caption)} columns={table.columns.map((column) => translate(column))}>
      {table.rows.map((row, index) => (
        <tr key={index}>
          {row.map((cell, column) => (
            <td key={column}>{translate(cell)}</td>
          ))}
        </tr>
      ))}
    </Table>
  );
}

/** An exercise's givens: its rulebook, the position's legs, tables and single figures. */
export function Givens({ exercise, glossed }: { exercise: Exercise; glossed?: boolean }): ReactNode {
  const { t } = useTranslation();
  const { t: tExercises } = useTranslation("exercises");
  const common = useText("common");
  const label = useText("terms");
  const format = useFormat();
  const { rulebook, position, facts = [], tables = [] } = exercise;
  const heading = exercise.title || position?.market.underlying.name;
  const showSize =
    !!position &&
    new Set(position.book.trades.filter(isOption).map(({ instrument }) => instrument.size)).size > 1;
  return (
    <div className={styles.givens}>
      <p className={styles.market}>
        {heading && <bdi>{heading}</bdi>}
        <span>{common(`rulebook.names.${rulebook}`)}</span>
      </p>
      {position && (
        <ul className={styles.legs}>
          {position.book.trades.map((leg, index) => (
            <LegSummary key={index} leg={leg} rules={position.market.rules} showSize={showSize} />
          ))}
        </ul>
      )}
      {position && isPricedPerGram(position.market.rules) && <Note>{tExercises("leg.perGram")}</Note>}
      {tables.map((table) => (
        <GivenTableView key={table.caption.key} table={table} />
      ))}
      {facts.length > 0 && (
        <dl className={styles.facts}>
          {facts.map((fact) => (
            <div key={fact.key}>
              <dt>{glossed ? <GlossedText>{label(fact.key)}</GlossedText> : label(fact.key)}</dt>
              <dd>{calculationValue(fact, format, t)}</dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}
