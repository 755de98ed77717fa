import { Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import {
  addEntry,
  changeEntry,
  type ExpiryList,
  type ExpiryScenario,
  removeEntry,
} from "../../../engine/clearing/index.ts";
import { Button, IconButton } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { FieldGrid, Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import type { ScenarioDraft } from "./draft.ts";
import styles from "./editor.module.css";

const PAGE = 20;

type ListEntry<List extends ExpiryList> = ExpiryScenario[List][number];

interface EntryListProps<List extends ExpiryList> {
  draft: ScenarioDraft;
  list: List;
  /** One entry's fields. `path` names one of them as an error does. */
  fields(
    entry: ListEntry<List>,
    change: (change: Partial<ListEntry<List>>) => void,
    path: (key: string) => string,
    index: number,
  ): ReactNode;
  /** An extra button beside the remove button. */
  action?(index: number): ReactNode;
}

/** One of a scenario's four lists, with a way to add and to remove. */
export function EntryList<List extends ExpiryList>({
  draft,
  list,
  fields,
  action,
}: EntryListProps<List>): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const [shown, setShown] = useState(PAGE);
  const { expiry, edit } = draft;
  const kind: ExpiryList = list;
  const entries: ListEntry<List>[] = expiry[list];
  const grown = addEntry(expiry, list);
  // A series or a party takes its trades and requests with it.
  const takesOthers = list === "series" || list === "accounts";

  function add(next: ExpiryScenario): void {
    if (entries.length <= shown) setShown(Math.max(shown, entries.length + 1));
    edit(next);
  }

  return (
    <Disclosure title={t(`editor.${kind}.title`)} aside={format.number(entries.length)}>
      <Stack>
        <Note>{t(`editor.${kind}.lead`)}</Note>
        {entries.slice(0, shown).map((entry, index) => {
          const name = t(`editor.${kind}.entry`, { number: index + 1 });
          return (
            <fieldset key={index} className={styles.entry}>
              <legend>{name}</legend>
              <div className={styles.actions}>
                {action?.(index)}
                <IconButton
                  label={t("editor.remove", { name })}
                  icon={Trash2}
                  onClick={() => edit(removeEntry(expiry, list, index), { milestone: takesOthers })}
                />
              </div>
              <FieldGrid gap={2}>
                {fields(
                  entry,
                  (change) => edit(changeEntry(expiry, list, index, change)),
                  (key) => `${list}[${index}].${key}`,
                  index,
                )}
              </FieldGrid>
            </fieldset>
          );
        })}
        <Row>
          <Button icon={Plus} disabled={!grown} onClick={() => grown && add(grown)}>
            {t(`editor.${kind}.add`)}
          </Button>
          {entries.length > shown && (
            <Button variant="quiet" onClick={() => setShown(shown + PAGE)}>
              {t("editor.showMore", { count: entries.length - shown })}
            </Button>
          )}
        </Row>
      </Stack>
    </Disclosure>
  );
}
