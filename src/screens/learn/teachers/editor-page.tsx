import { FilePlus2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type Assignment, questionCount } from "../../../course/assignments/assignment.ts";
import { questionCountField, readAssignment } from "../../../course/assignments/format.ts";
import { EXERCISE_KINDS, KINDS, kindsOf, SKILLS } from "../../../course/exercises/catalogue.ts";
import { LESSONS, UNITS } from "../../../course/lessons/catalogue.ts";
import { scoreField } from "../../../course/progress/format.ts";
import { usePersistedDocument } from "../../../platform/persistence/use-persisted-document.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Switch } from "../../../ui/controls/switch.tsx";
import { CountField, TextField } from "../../../ui/fields/fields.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { FieldGrid, Note, Row, Section, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { PersistenceNotice } from "../../../ui/persistence-notice.tsx";
import { Examples } from "./examples.tsx";
import { HandOut } from "./hand-out.tsx";
import { OpenAssignment } from "./open-assignment.tsx";
import { Picker } from "./picker.tsx";
import { ScormButton } from "./scorm-button.tsx";
import { DRAFT_SLOT } from "./slots.ts";
import styles from "./teachers.module.css";
import { TeachersPage } from "./teachers-page.tsx";

interface EditorSectionProps {
  assignment: Assignment;
  change(part: Partial<Assignment>): void;
}

function Contents({ assignment, change }: EditorSectionProps): ReactNode {
  const { t } = useTranslation("teachers");
  const learn = useText("learn");
  const exercises = useText("exercises");
  const { lessons, kinds, examples } = assignment;
  const suited = EXERCISE_KINDS.filter(
    (kind) => lessons.includes(KINDS[kind].lesson) && !kinds.includes(kind),
  );
  const units = UNITS.map((unit) => ({
    title: learn(`units.${unit}.title`),
    items: LESSONS.filter((lesson) => lesson.unit === unit).map(({ id }) => ({
      id,
      title: learn(`lessons.${id}.title`),
    })),
  }));
  const skills = SKILLS.map((skill) => ({
    title: exercises(`skills.${skill}`),
    items: kindsOf(skill).map((id) => ({ id, title: exercises(`kinds.${id}.title`) })),
  }));
  return (
    <>
      <Section title={t("editor.lessons")}>
        <Picker groups={units} chosen={lessons} onChange={(chosen) => change({ lessons: chosen })} />
      </Section>
      <Section
        title={t("editor.kinds")}
        actions={
          suited.length > 0 && (
            <Button variant="quiet" onClick={() => change({ kinds: [...kinds, ...suited] })}>
              {t("editor.suited")}
            </Button>
          )
        }
      >
        <Picker groups={skills} chosen={kinds} onChange={(chosen) => change({ kinds: chosen })} />
      </Section>
      <Section title={t("examples.title")} lead={t("examples.lead")}>
        <Examples examples={examples} onChange={(all) => change({ examples: all })} />
      </Section>
    </>
  );
}

function GradingSettings({ assignment, change }: EditorSectionProps): ReactNode {
  const { t } = useTranslation("teachers");
  const sources = assignment.kinds.length + assignment.examples.length;
  return (
    <Section title={t("editor.marking")}>
      <FieldGrid>
        <CountField
          label={t("editor.count")}
          schema={questionCountField}
          value={assignment.count}
          onChange={(count) => change({ count })}
        />
        <CountField
          label={t("editor.passMark")}
          schema={scoreField}
          value={assignment.passMark}
          onChange={(passMark) => change({ passMark })}
        />
      </FieldGrid>
      {questionCount(assignment) < sources && <Note>{t("editor.tooFew", { sources })}</Note>}
      <Switch
        label={t("editor.feedback")}
        checked={assignment.feedback}
        onChange={(feedback) => change({ feedback })}
      />
    </Section>
  );
}

export function EditorPage(): ReactNode {
  const { t } = useTranslation("teachers");
  const { document: assignment, setDocument, problem } = usePersistedDocument(DRAFT_SLOT);
  const change = (part: Partial<Assignment>): void => setDocument(readAssignment({ ...assignment, ...part }));
  const replace = (next: Assignment): void => setDocument(next, { milestone: true });
  return (
    <TeachersPage page="teachers">
      <PersistenceNotice problem={problem} />
      <div className={styles.columns}>
        <Stack gap={5}>
          <Stack>
            <TextField
              label={t("editor.title")}
              value={assignment.title}
              onChange={(title) => change({ title })}
            />
            <TextField
              label={t("editor.note")}
              value={assignment.note}
              onChange={(note) => change({ note })}
            />
            <Row>
              <OpenAssignment onOpen={replace} />
              <Button variant="quiet" icon={FilePlus2} onClick={() => replace(DRAFT_SLOT.fallback())}>
                {t("editor.new")}
              </Button>
            </Row>
          </Stack>
          <Contents assignment={assignment} change={change} />
        </Stack>
        <Stack gap={5}>
          <GradingSettings assignment={assignment} change={change} />
          <Section title={t("handOut.title")}>
            <HandOut assignment={assignment} />
            <Notice>{t("notProctored")}</Notice>
          </Section>
          <Section title={t("course.title")} lead={t("course.lead")}>
            <Row>
              <ScormButton title={t("course.name")}>{t("course.scorm")}</ScormButton>
            </Row>
          </Section>
        </Stack>
      </div>
    </TeachersPage>
  );
}
