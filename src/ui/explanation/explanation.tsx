import { Check, ChevronDown } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { Calculation } from "../../engine/core/index.ts";
import { classNames } from "../class-names.ts";
import { useFormat } from "../i18n/use-format.ts";
import { useText } from "../i18n/use-text.ts";
import { calculationValue, subjectName } from "./calculation-value.ts";
import styles from "./explanation.module.css";
import { Formula } from "./formula.tsx";
import { ProvenanceTag } from "./provenance-tag.tsx";

interface NodeProps {
  term: Calculation;
  /**
   * Whether the node starts expanded. The open path follows each winning branch, or else the first with
   * parts.
   */
  onPath: boolean;
  won?: boolean;
  /** The parent calculation, whose subject and provenance are not repeated. */
  parent?: Calculation;
}

function Line({ term, won, parent }: Omit<NodeProps, "onPath">): ReactNode {
  const { t } = useTranslation();
  const label = useText("terms");
  const format = useFormat();
  const isNew = (field: "subject" | "provenance"): boolean =>
    JSON.stringify(term[field]) !== JSON.stringify(parent?.[field]);
  return (
    <span className={styles.line}>
      <span className={styles.label}>
        {label(term.key)}
        {term.subject && isNew("subject") && (
          <span className={styles.subject}> ({subjectName(term.subject, format, t)})</span>
        )}
        {won && (
          <span className={styles.won}>
            <Check size={14} aria-hidden />
            {t("why.won")}
          </span>
        )}
      </span>
      <span className={styles.value}>{calculationValue(term, format, t)}</span>
      {term.terms?.length ? <Formula term={term} /> : null}
      {term.provenance && isNew("provenance") && (
        <span className={styles.provenance}>
          <ProvenanceTag provenance={term.provenance} />
        </span>
      )}
    </span>
  );
}

function Node({ onPath, ...line }: NodeProps): ReactNode {
  const [open, setOpen] = useState(onPath);
  const { terms = [], winner } = line.term;
  if (terms.length === 0) {
    return (
      <div className={styles.leaf}>
        <Line {...line} />
      </div>
    );
  }
  const next = winner ?? terms.findIndex((part) => part.terms?.length);
  return (
    <details className={styles.node} open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <ChevronDown size={16} aria-hidden className={classNames(styles.chevron, open && styles.turned)} />
        <Line {...line} />
      </summary>
      {open && (
        <div className={styles.parts}>
          {terms.map((part, index) => (
            <Node
              key={index}
              term={part}
              onPath={onPath && index === next}
              won={index === winner}
              parent={line.term}
            />
          ))}
        </div>
      )}
    </details>
  );
}

/** A calculation as a tree: each step's numbers, the winning branch, and the rule's provenance. */
export function Explanation({ term, folded }: { term: Calculation; folded?: boolean }): ReactNode {
  return (
    <div className={styles.tree}>
      <Node term={term} onPath={!folded} />
    </div>
  );
}
