import { Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { MAX_EXAMPLES, readExample } from "../../../course/assignments/format.ts";
import type { TeacherExample } from "../../../course/exercises/teacher-example.ts";
import { type Attempt, attempt, type InputError } from "../../../engine/core/index.ts";
import { readJsonFile } from "../../../formats/documents/file.ts";
import { loadDraft } from "../../../platform/persistence/draft.ts";
import { Button, IconButton } from "../../../ui/controls/button.tsx";
import { FileButton } from "../../../ui/controls/file-button.tsx";
import { Field } from "../../../ui/fields/field.tsx";
import { TextField } from "../../../ui/fields/fields.tsx";
import { Row, Stack } from "../../../ui/layout/layout.tsx";
import { documentInLink } from "./document-in-link.ts";
import styles from "./teachers.module.css";

type ExampleDocument = TeacherExample["document"];

/** The screens whose draft can be added as an example. */
const SCREENS = ["build", "expiry"] as const;

/** An unsuitable draft is returned as an error, so that its button can say why. */
function draftOf(screen: string): Attempt<ExampleDocument> | undefined {
  const { document, unreadable } = loadDraft({ name: screen, read: readExample });
  return document ? { value: document } : unreadable && { error: unreadable.error };
}

/** The teacher's own positions and scenarios, from the other screens, a link or a file. */
export function Examples({
  examples,
  onChange,
}: {
  examples: readonly TeacherExample[];
  onChange(examples: TeacherExample[]): void;
}): ReactNode {
  const { t } = useTranslation("teachers");
  const [link, setLink] = useState("");
  const [error, setError] = useState<InputError>();
  const [drafts] = useState(() => SCREENS.map((screen) => ({ screen, example: draftOf(screen) })));

  function add({ value: document, error: importError }: Attempt<ExampleDocument>): void {
    setError(importError);
    if (!document) return;
    const title = (document.kind === "expiry" && document.title) || document.underlying.name || "";
    onChange([...examples, { title, document }]);
    setLink("");
  }

  return (
    <Stack>
      {examples.map((example, index) => (
        <div key={index} className={styles.entry}>
          <TextField
            label={t(`examples.${example.document.kind}`, { place: index + 1 })}
            value={example.title}
            onChange={(title) =>
              onChange(examples.map((other) => (other === example ? { ...other, title } : other)))
            }
          />
          <IconButton
            icon={Trash2}
            label={t("examples.remove", { place: index + 1 })}
            onClick={() => onChange(examples.filter((other) => other !== example))}
          />
        </div>
      ))}
      {examples.length < MAX_EXAMPLES && (
        <>
          <form
            className={styles.entry}
            onSubmit={(event) => {
              event.preventDefault();
              add(attempt(() => readExample(documentInLink(link))));
            }}
          >
            <Field label={t("examples.link")} error={error}>
              {(control) => (
                <input {...control} dir="ltr" value={link} onChange={({ target }) => setLink(target.value)} />
              )}
            </Field>
            <Button type="submit">{t("examples.add")}</Button>
          </form>
          <Row>
            {drafts.map(
              ({ screen, example }) =>
                example && (
                  <Button key={screen} icon={Plus} onClick={() => add(example)}>
                    {t(`examples.from.${screen}`)}
                  </Button>
                ),
            )}
            <FileButton onFiles={async ([file]) => file && add(await readJsonFile(file, readExample))}>
              {t("examples.file")}
            </FileButton>
          </Row>
        </>
      )}
    </Stack>
  );
}
