import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Task } from "../../../course/exercises/problem.ts";
import { Note } from "../../../ui/layout/layout.tsx";
import { BuildChart } from "../exercises/forms/build-chart.tsx";
import { DrawForm } from "../exercises/forms/draw-form.tsx";
import { OfferBoard } from "../exercises/forms/offer-board.tsx";
import { usePhrase } from "../exercises/use-phrase.ts";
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
export function PaperForm({ task }: { task: Task }): ReactNode {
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
