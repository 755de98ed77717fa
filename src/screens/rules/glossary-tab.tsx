import type { TFunction } from "i18next";
import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { type Searchable, search } from "../../course/glossary/search.ts";
import { GLOSSARY, type GlossaryTopic } from "../../course/glossary/topics.ts";
import type { LessonId } from "../../course/lessons/catalogue.ts";
import { Select } from "../../ui/controls/select.tsx";
import { Field } from "../../ui/fields/field.tsx";
import { otherNames } from "../../ui/glossary/find-terms.ts";
import { GlossaryText } from "../../ui/glossary/glossary-text.tsx";
import { OtherNames } from "../../ui/glossary/other-names.tsx";
import type { TermId } from "../../ui/glossary/term-id.ts";
import { withoutLinks } from "../../ui/glossary/term-links.ts";
import { Note, Section, Stack } from "../../ui/layout/layout.tsx";
import { LessonLink } from "./lesson-link.tsx";
import styles from "./rules.module.css";

interface GlossaryEntry extends Searchable {
  id: TermId;
  topic: GlossaryTopic;
  lesson: LessonId;
}

const TOPICS = Object.keys(GLOSSARY) as GlossaryTopic[];

function allEntries(t: TFunction<"glossary">): GlossaryEntry[] {
  return TOPICS.flatMap((topic) =>
    (Object.entries(GLOSSARY[topic]) as [TermId, LessonId][]).map(([id, lesson]) => ({
      id,
      topic,
      lesson,
      names: [
        t(`entries.${id}.term`),
        t(`entries.${id}.counterpart`),
        ...otherNames(t(`entries.${id}.also`)),
      ],
      text: withoutLinks(t(`entries.${id}.text`)),
    })),
  );
}

function Entries({ entries }: { entries: GlossaryEntry[] }): ReactNode {
  const { t } = useTranslation("glossary");
  return (
    <dl className={styles.entries}>
      {entries.map(({ id, lesson }) => (
        <div key={id}>
          <dt>
            <dfn>{t(`entries.${id}.term`)}</dfn>
            <OtherNames id={id} />
          </dt>
          <dd>
            <p>
              <GlossaryText>{t(`entries.${id}.text`)}</GlossaryText>
            </p>
            <LessonLink id={lesson} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function GlossaryTab(): ReactNode {
  const { t } = useTranslation("rules");
  const { t: glossary } = useTranslation("glossary");
  const [typed, setTyped] = useState("");
  const [topic, setTopic] = useState<GlossaryTopic | "all">("all");
  const query = useDeferredValue(typed).trim();
  const entries = useMemo(() => allEntries(glossary), [glossary]);
  const inTopic = entries.filter((entry) => topic === "all" || entry.topic === topic);
  const found = query ? search(inTopic, query) : inTopic;

  return (
    <Stack gap={4}>
      <div className={styles.search}>
        <Field label={t("glossary.search")}>
          {(control) => (
            <input
              {...control}
              type="search"
              autoComplete="off"
              maxLength={60}
              value={typed}
              onChange={(event) => setTyped(event.target.value)}
            />
          )}
        </Field>
        <Select<GlossaryTopic | "all">
          label={t("glossary.topic")}
          value={topic}
          choices={[
            { value: "all", label: t("glossary.all") },
            ...TOPICS.map((value) => ({ value, label: t(`glossary.topics.${value}`) })),
          ]}
          onChange={setTopic}
        />
        <Note role="status">
          {found.length > 0 ? t("glossary.found", { found: found.length }) : t("glossary.nothing", { query })}
        </Note>
      </div>
      {query ? (
        <Entries entries={found} />
      ) : (
        TOPICS.filter((name) => topic === "all" || name === topic).map((name) => (
          <Section key={name} title={t(`glossary.topics.${name}`)}>
            <Entries entries={found.filter((entry) => entry.topic === name)} />
          </Section>
        ))
      )}
    </Stack>
  );
}
