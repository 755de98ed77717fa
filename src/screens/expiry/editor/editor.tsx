import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import { useNames } from "../names.ts";
import type { ScenarioDraft } from "./draft.ts";
import { JsonEditor } from "./json-editor.tsx";
import { PriceFields, RuleFields } from "./market-fields.tsx";
import { ScenarioError } from "./scenario-error.tsx";
import { PartyList, SeriesList } from "./series-and-parties.tsx";
import { RequestList, TradeList } from "./trade-lists.tsx";

/** The scenario editor. Every valid change is replayed at once. */
export function Editor({ draft }: { draft: ScenarioDraft }): ReactNode {
  const { t } = useTranslation("expiry");
  const lists = { draft, names: useNames(draft.expiry) };
  return (
    <Stack>
      {draft.error && <ScenarioError error={draft.error} />}
      <PriceFields {...lists} />
      <div>
        <RequestList {...lists} />
        <PartyList {...lists} />
        <TradeList {...lists} />
        <SeriesList {...lists} />
        <Disclosure title={t("editor.rules")}>
          <RuleFields draft={draft} />
        </Disclosure>
        <Disclosure title={t("editor.source")}>
          <JsonEditor draft={draft} />
        </Disclosure>
      </div>
    </Stack>
  );
}
