import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { ITEM_IDS, rowsOf } from "../../course/reference/specification.ts";
import { RULEBOOKS, tseRulesOn } from "../../engine/rules/index.ts";
import { setParams, useParam } from "../../platform/links/location.ts";
import { today } from "../../platform/today.ts";
import { Select } from "../../ui/controls/select.tsx";
import { Switch } from "../../ui/controls/switch.tsx";
import { useText } from "../../ui/i18n/use-text.ts";
import { FieldGrid, Note, Row, Stack } from "../../ui/layout/layout.tsx";
import { SpecificationView } from "./specification-view.tsx";

export function SpecificationTab(): ReactNode {
  const { t } = useTranslation("rules");
  const common = useText("common");
  const [onlyDifferences, setOnlyDifferences] = useState(false);
  const [rulebook, against] = [useParam("rulebook"), useParam("against")];
  const first = RULEBOOKS.find(({ id }) => id === rulebook) ?? tseRulesOn(today());
  const second = RULEBOOKS.find(({ id }) => id === against && id !== first.id);
  const rulebooks = second ? [first, second] : [first];
  const choices = RULEBOOKS.map(({ id }) => ({ value: id, label: common(`rulebook.names.${id}`) }));
  const differences = ITEM_IDS.flatMap((item) => rowsOf(item, rulebooks)).filter((row) => row.differs);

  return (
    <Stack>
      <p>{t("specification.lead")}</p>
      <FieldGrid>
        <Select
          label={t("specification.rulebook")}
          value={first.id}
          choices={choices}
          onChange={(id) => setParams({ rulebook: id })}
        />
        <Select
          label={t("specification.against")}
          value={second?.id ?? ""}
          choices={[
            { value: "", label: t("specification.alone") },
            ...choices.filter(({ value }) => value !== first.id),
          ]}
          onChange={(id) => setParams({ against: id || null })}
        />
      </FieldGrid>
      {second && (
        <Row gap={4}>
          <Switch
            label={t("specification.onlyDifferences")}
            checked={onlyDifferences}
            onChange={setOnlyDifferences}
          />
          <Note role="status">{t("specification.differences", { found: differences.length })}</Note>
        </Row>
      )}
      <SpecificationView rulebooks={rulebooks} onlyDifferences={second && onlyDifferences} />
    </Stack>
  );
}
