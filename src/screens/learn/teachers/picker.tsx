import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import styles from "./teachers.module.css";

interface PickerProps<Id extends string> {
  groups: readonly { title: string; items: readonly { id: Id; title: string }[] }[];
  chosen: readonly Id[];
  onChange(chosen: Id[]): void;
}

/** Checkboxes in collapsible groups, each with its count of ticked items. */
export function Picker<Id extends string>({ groups, chosen, onChange }: PickerProps<Id>): ReactNode {
  const { t } = useTranslation("teachers");

  function tick(label: string, ids: readonly Id[]): ReactNode {
    const others = chosen.filter((id) => !ids.includes(id));
    return (
      <label key={label} className={styles.tick}>
        <input
          type="checkbox"
          checked={ids.every((id) => chosen.includes(id))}
          onChange={({ target }) => onChange(target.checked ? [...others, ...ids] : others)}
        />
        {label}
      </label>
    );
  }

  return (
    <div>
      {groups.map(({ title, items }) => {
        const ids = items.map(({ id }) => id);
        const ticked = ids.filter((id) => chosen.includes(id)).length;
        return (
          <Disclosure
            key={title}
            title={title}
            aside={
              ticked > 0 && (
                <span className={styles.ticked}>{t("editor.ticked", { ticked, of: ids.length })}</span>
              )
            }
          >
            <div className={styles.ticks}>
              {tick(t("editor.all"), ids)}
              {items.map((item) => tick(item.title, [item.id]))}
            </div>
          </Disclosure>
        );
      })}
    </div>
  );
}
