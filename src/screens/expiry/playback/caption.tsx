import { BookOpenText } from "lucide-react";
import { Fragment, type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { Calculation, Provenance } from "../../../engine/core/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Explanation } from "../../../ui/explanation/explanation.tsx";
import { ProvenanceTag } from "../../../ui/explanation/provenance-tag.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import type { Description, RuleNote } from "./describe.ts";

import styles from "./playback-view.module.css";

const MAX_TERMS = 12;

interface CaptionProps extends Description {
  /** The step's position, such as «مرحلهٔ ۳ از ۹», for screen readers. */
  place: string;
  provenance: Provenance;
  notes: readonly RuleNote[];
  terms: readonly Calculation[];
  /** Called when the user opens the rule, so that playback can pause. */
  onAsk(): void;
}

/** The step's description as a live region, with a button that opens its rule and calculations. */
export function Caption({
  title,
  text,
  rule,
  place,
  provenance,
  notes,
  terms,
  onAsk,
}: CaptionProps): ReactNode {
  const { t } = useTranslation("expiry");
  const { t: common } = useTranslation();
  const [asked, setAsked] = useState(false);
  return (
    <div className={styles.caption}>
      <div role="status" aria-live="polite" aria-atomic data-caption>
        <span className="visually-hidden">{place}. </span>
        <strong className={styles.title}>{title}</strong>
        <p>{text}</p>
      </div>
      <Button
        variant="quiet"
        icon={BookOpenText}
        className={styles.rule}
        aria-haspopup="dialog"
        onClick={() => {
          onAsk();
          setAsked(true);
        }}
      >
        {t("caption.rule", { confidence: common(`confidence.${provenance.confidence}`) })}
      </Button>
      {asked && (
        <Sheet title={title} onClose={() => setAsked(false)}>
          <Stack gap={2}>
            {[{ text: rule, provenance }, ...notes].map((note) => (
              <Fragment key={note.text}>
                <p>
                  <GlossaryText>{note.text}</GlossaryText>
                </p>
                <ProvenanceTag provenance={note.provenance} />
              </Fragment>
            ))}

            {terms.slice(0, MAX_TERMS).map((term, index) => (
              <Explanation key={index} term={term} folded={index > 0} />
            ))}
          </Stack>
        </Sheet>
      )}
    </div>
  );
}
