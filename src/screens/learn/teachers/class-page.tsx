import { Trash2 } from "lucide-react";
import { type DragEvent, type FormEvent, type ReactNode, useEffect, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { idOf } from "../../../course/assignments/assignment.ts";
import { assignmentsIn, classTable } from "../../../course/assignments/class-table.ts";
import { InputError } from "../../../engine/core/index.ts";
import { DOCUMENT_PARAM } from "../../../platform/links/links.ts";
import { currentParam, setParams, useParam } from "../../../platform/links/location.ts";
import { loadDraft } from "../../../platform/persistence/draft.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { FileButton } from "../../../ui/controls/file-button.tsx";
import { Select } from "../../../ui/controls/select.tsx";
import { Field } from "../../../ui/fields/field.tsx";
import { ErrorText } from "../../../ui/i18n/error-text.tsx";
import { Note, Row } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { ClassResults } from "./class-results.tsx";
import { addFiles, addLink, useClassFiles } from "./class-store.ts";
import { linksIn } from "./document-in-link.ts";
import { DRAFT_SLOT } from "./slots.ts";
import styles from "./teachers.module.css";
import { TeachersPage } from "./teachers-page.tsx";

/** Accepts results as links, because some phones cannot save a file. */
function PastedLinks(): ReactNode {
  const { t } = useTranslation("teachers");
  const [text, setText] = useState("");
  const [error, setError] = useState<InputError>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    const links = linksIn(text);
    setError(links.length > 0 ? undefined : new InputError("no-result-link"));
    if (links.length > 0) setText("");
    for (const [index, link] of links.entries()) addLink(link, t("class.pasted", { place: index + 1 }));
  }

  return (
    <form className={styles.entry} onSubmit={submit}>
      <Field label={t("class.links")} error={error}>
        {(control) => (
          <input {...control} dir="ltr" value={text} onChange={({ target }) => setText(target.value)} />
        )}
      </Field>
      <Button type="submit">{t("examples.add")}</Button>
    </form>
  );
}

function DropZone(): ReactNode {
  const { t } = useTranslation("teachers");
  const { files, waiting } = useClassFiles();
  const [over, setOver] = useState(false);

  function drag(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") void addFiles([...event.dataTransfer.files]);
  }

  return (
    <section
      aria-label={t("class.choose")}
      className={`${styles.drop} screen-only`}
      data-over={over || undefined}
      onDragOver={drag}
      onDragLeave={drag}
      onDrop={drag}
    >
      <p role="status">{waiting > 0 ? t("class.reading", { waiting }) : t("class.drop")}</p>
      <Row>
        <FileButton multiple variant={files.length > 0 ? "plain" : "primary"} onFiles={addFiles}>
          {t("class.choose")}
        </FileButton>
        {files.length > 0 && (
          <Button variant="quiet" icon={Trash2} onClick={() => useClassFiles.setState({ files: [] })}>
            {t("class.clear")}
          </Button>
        )}
      </Row>
      <PastedLinks />
      <Note>{t("class.privacy")}</Note>
    </section>
  );
}

export function ClassPage(): ReactNode {
  const { t } = useTranslation("teachers");
  const files = useClassFiles((state) => state.files);
  const found = assignmentsIn(files);
  // Defaults to the teacher's drafted assignment, else the one with the most files.
  const [wanted, setWanted] = useState(() => idOf(loadDraft(DRAFT_SLOT).document ?? DRAFT_SLOT.fallback()));
  const shown = found.find(({ id }) => id === wanted) ?? found[0];
  const table = useMemo(() => classTable(files, shown?.id), [files, shown?.id]);
  const linked = useParam(DOCUMENT_PARAM);

  useEffect(() => {
    if (linked === null || currentParam(DOCUMENT_PARAM) === null) return;
    addLink(location.hash, t("class.link"));
    setParams({ [DOCUMENT_PARAM]: null });
  }, [linked, t]);

  return (
    <TeachersPage page="class">
      <DropZone />
      {table.skipped.length > 0 && (
        <Notice tone="error">
          <strong>{t("class.skipped")}</strong>
          <ul className={styles.skipped}>
            {table.skipped.map(({ file, error }, index) => (
              <li key={index}>
                <bdi>{file}</bdi>: <ErrorText error={error} />
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {shown && found.length > 1 && (
        <Select
          label={t("class.which")}
          value={shown.id}
          choices={found.map(({ id, assignment, files: count }) => ({
            value: id,
            label: t("class.option", { title: assignment.title || t("untitled"), files: count }),
          }))}
          onChange={setWanted}
        />
      )}
      {shown && <ClassResults assignment={shown.assignment} table={table} />}
      <Note>{t("notProctored")}</Note>
    </TeachersPage>
  );
}
