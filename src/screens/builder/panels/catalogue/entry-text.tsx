import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import {
  CATALOGUE,
  type CatalogueEntry,
  recognise,
  type Strategy,
  sellsUnderlying,
} from "../../../../engine/strategies/index.ts";
import { Note, Stack } from "../../../../ui/layout/layout.tsx";
import { Notice } from "../../../../ui/layout/notice.tsx";
import { useBuilder } from "../../builder.ts";

/** What an entry is for and what can go wrong, in the strategy's own market. */
export function EntryText({ entry, strategy }: { entry: CatalogueEntry; strategy: Strategy }): ReactNode {
  const { t } = useTranslation("catalogue");
  return (
    <Stack gap={2}>
      <Note>
        {t("suits", { outlook: t(`outlook.${entry.outlook}.name`), level: t(`level.${entry.level}`) })}
      </Note>
      <p>{t(`entries.${entry.id}.idea`)}</p>
      <p>
        <b>{t("risk")}</b> {t(`entries.${entry.id}.risk`)}
      </p>
      {sellsUnderlying(entry) && <Notice>{t(`shortSale.${strategy.market.rules.underlying.name}`)}</Notice>}
    </Stack>
  );
}

/** The same, for whatever the user has built. */
export function About(): ReactNode {
  const { strategy } = useBuilder();
  const entry = recognise(strategy, CATALOGUE);
  return entry && <EntryText entry={entry} strategy={strategy} />;
}
