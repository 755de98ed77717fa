import { lazy, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Term } from "../../engine/explanation.ts";
import { Stack } from "../layout/layout.tsx";
import { Sheet } from "../layout/sheet.tsx";

const Explanation = lazy(async () => ({ default: (await import("./explanation.tsx")).Explanation }));

export interface Why {
  /** The figure's working. The first is unfolded; the rest wait for a tap. */
  terms: readonly Term[];
  /** What the figure means, above its working. */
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
      </Stack>
    </Sheet>
  );
}
