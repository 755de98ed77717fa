import { ArrowLeft, Printer, RotateCw } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { questionsOf } from "../../../course/assignments/assignment.ts";
import type { Exercise, Task } from "../../../course/exercises/problem.ts";
import { GENERATOR_VERSIONS } from "../../../course/exercises/versions.ts";
import { DOCUMENT_PARAM, linkTo } from "../../../platform/links/links.ts";
import { setParams, useParam } from "../../../platform/links/location.ts";
import { usePersistedDocument } from "../../../platform/persistence/use-persisted-document.ts";
import { Button, ButtonLink } from "../../../ui/controls/button.tsx";
import { Select } from "../../../ui/controls/select.tsx";
import { Switch } from "../../../ui/controls/switch.tsx";
import { CountField } from "../../../ui/fields/fields.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Page, Row, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { PersistenceNotice } from "../../../ui/persistence-notice.tsx";
import { BuildChart } from "../exercises/forms/build-chart.tsx";
import { DrawForm } from "../exercises/forms/draw-form.tsx";
import { OfferBoard } from "../exercises/forms/offer-board.tsx";
import { Givens } from "../exercises/givens.tsx";
import { useAnswerText } from "../exercises/use-answer-text.ts";
import { setLinkedVersion, useExercises, useLinkedVersion } from "../exercises/use-exercises.ts";
import { usePhrase, wording } from "../exercises/use-phrase.ts";
import { DRAFT_SLOT } from "./slots.ts";
import styles from "./worksheet.module.css";

function Boxes({ how, labels }: { how?: string; labels: readonly string[] }): ReactNode {
  return (
    <>
      {how && <Note>{how}</Note>}
      <ul className={styles.boxes}>
        {labels.map((label) => (
          <li key={label}>{label}</li>
        ))}
      </ul>
    </>
  );
}

/** A task's printable form. */
function PaperForm({ task }: { task: Task }): ReactNode {
  const { t } = useTranslation("teachers");
  const translate = usePhrase();
  const blank = <p className={styles.blank}>{t("worksheet.answer")}</p>;
  switch (task.form) {
    case "figure":
      return blank;
    case "choice":
      return <Boxes labels={task.options.map((option) => translate(option))} />;
    case "order":
      return <Boxes how={t("worksheet.order")} labels={task.cards.map((card) => translate(card))} />;
    case "allocate":
      return <Boxes how={t("worksheet.allocate")} labels={task.writers.map(({ name }) => translate(name))} />;
    case "draw":
      return <DrawForm task={task} answer={undefined} onChange={() => {}} onPaper />;
    case "build":
      return (
        <>
          <BuildChart task={task} />
          <OfferBoard offers={task.offers} controls={() => null} />
          {blank}
        </>
      );
  }
}

function Numbered({
  exercises,
  children,
}: {
  exercises: readonly Exercise[];
  children(exercise: Exercise): ReactNode;
}): ReactNode {
  const format = useFormat();
  return exercises.map((exercise, index) => (
    <div key={index} className={styles.item}>
      <strong>{format.number(index + 1)}</strong>
      <Stack gap={2}>{children(exercise)}</Stack>
    </div>
  ));
}

/** A printable assignment. The version number is the seed, so its answer key can be reprinted. */
export function WorksheetPage(): ReactNode {
  const { t } = useTranslation("teachers");
  const translate = usePhrase();
  const answerText = useAnswerText();
  const { document: assignment, problem } = usePersistedDocument(DRAFT_SLOT);
  const linked = useParam("version") ?? "";
  const version = /^[1-9]\d{0,9}$/.test(linked) ? Number(linked) : 1;
  const [withKey, setWithKey] = useState(true);
  const generator = useLinkedVersion(DOCUMENT_PARAM);
  const exercises = useExercises(
    useMemo(
      () => questionsOf(assignment, { seed: version, version: generator }),
      [assignment, version, generator],
    ),
  );
  const setVersion = (next: number): void => setParams({ version: String(next) });
  const title = assignment.title || t("untitled");
  return (
    <Page narrow title={title}>
      <PersistenceNotice problem={problem} />
      <Row className={`${styles.tools} screen-only`}>
        <CountField label={t("worksheet.version")} value={version} onChange={setVersion} />
        <Select
          label={t("worksheet.generator")}
          value={String(generator)}
          choices={GENERATOR_VERSIONS.map((value) => ({
            value: String(value),
            label: t(`worksheet.generators.${value}`),
          }))}
          onChange={setLinkedVersion}
        />
        <Button icon={RotateCw} onClick={() => setVersion(version + 1)}>
          {t("worksheet.next")}
        </Button>
        <Button variant="primary" icon={Printer} onClick={() => print()}>
          {t("worksheet.print")}
        </Button>
        <Switch label={t("worksheet.withKey")} checked={withKey} onChange={setWithKey} />
        <ButtonLink variant="quiet" icon={ArrowLeft} mirrored to={linkTo(assignment, "/learn/teachers")}>
          {t("pages.teachers")}
        </ButtonLink>
      </Row>
      {exercises.length === 0 && <Notice>{t("worksheet.empty")}</Notice>}
      <section className={styles.sheet}>
        <h2>{t("worksheet.heading", { version })}</h2>
        <Note>{t(`worksheet.generators.${generator}`)}</Note>
        <p className={styles.blank}>{t("worksheet.name")}</p>
        <Numbered exercises={exercises}>
          {(exercise) => (
            <>
              <Givens exercise={exercise} />
              <strong>{wording(translate, exercise, "ask")}</strong>
              <PaperForm task={exercise.task} />
            </>
          )}
        </Numbered>
      </section>
      {withKey && (
        <section className={`${styles.sheet} ${styles.key}`}>
          <h2>{t("worksheet.key", { title, version })}</h2>
          <Numbered exercises={exercises}>
            {(exercise) => (
              <p>
                <strong>{answerText(exercise.task, exercise.right)}</strong>
                <br />
                {wording(translate, exercise, "solution")}
              </p>
            )}
          </Numbered>
        </section>
      )}
    </Page>
  );
}
