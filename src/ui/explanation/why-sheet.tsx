import { lazy, type ReactNode, Suspense } from "react";
import { useTranslation } from "react-i18next";
import type { Calculation } from "../../engine/core/index.ts";
import { Stack } from "../layout/layout.tsx";
import { Sheet } from "../layout/sheet.tsx";

const Explanation = lazy(async () => ({ default: (await import("./explanation.tsx")).Explanation }));
const RelatedTerms = lazy(async () => ({ default: (await import("./related-terms.tsx")).RelatedTerms }));

export interface Why {
  /** The figure's calculations. Only the first starts expanded. */
  terms: readonly Calculation[];
  /** What the figure means, shown above the calculations. */
  meaning?: ReactNode;
}

export function WhySheet({
  name,
  terms,
  meaning,
  onClose,
}: Why & { name: string; onClose(): void }): ReactNode {
  const { t } = useTranslation();
  return (
    <Sheet title={t("why.title", { name })} onClose={onClose}>
      <Stack gap={2}>
        {meaning && <div>{meaning}</div>}
        {terms.map((term, index) => (
          <Explanation key={index} term={term} folded={index > 0} />
        ))}
        <Suspense>
          <RelatedTerms name={name} terms={terms} />
        </Suspense>
      </Stack>
    </Sheet>
  );
}
