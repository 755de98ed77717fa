import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Fact } from "../../course/reference/facts.ts";
import type { SpecificationRow } from "../../course/reference/specification.ts";
import type { LadderBand } from "../../engine/rules/index.ts";
import { ProvenanceTag } from "../../ui/explanation/provenance-tag.tsx";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { useText } from "../../ui/i18n/use-text.ts";
import styles from "./specification.module.css";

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
export function FactText({ fact, gap }: { fact: Fact | undefined; gap: SpecificationRow["gap"] }): ReactNode {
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
