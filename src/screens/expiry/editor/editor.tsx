import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import { useNames } from "../names.ts";
import { RequestList, TradeList } from "./dealings.tsx";
import type { Draft } from "./draft.ts";
import { Fault } from "./fault.tsx";
import { PartyList, SeriesList } from "./holdings.tsx";
import { PriceFields, RuleFields } from "./market-fields.tsx";
import { Source } from "./source.tsx";

/** One's own scenario. Every good change replays at once. */
export function Editor({ draft }: { draft: Draft }): ReactNode {
  const { t } = useTranslation("expiry");
  const lists = { draft, names: useNames(draft.expiry) };
  return (
    <Stack>
      {draft.error && <Fault error={draft.error} />}
      <PriceFields draft={draft} />
      <div>
        <RequestList {...lists} />
        <PartyList {...lists} />
        <TradeList {...lists} />
        <SeriesList {...lists} />
        <Disclosure title={t("editor.rules")}>
          <RuleFields draft={draft} />
        </Disclosure>
        <Disclosure title={t("editor.source")}>
          <Source draft={draft} />
        </Disclosure>
      </div>
    </Stack>
  );
}
