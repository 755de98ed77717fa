import type { ReactNode } from "react";
import type { Task } from "../../../../course/exercises/problem.ts";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { AllocateForm } from "./allocate-form.tsx";
import { BuildForm } from "./build-form.tsx";
import { ChoiceForm } from "./choice-form.tsx";
import { DrawForm } from "./draw-form.tsx";
import { FigureForm } from "./figure-form.tsx";
import type { AnswerProps } from "./form.ts";
import { OrderForm } from "./order-form.tsx";

export function AnswerForm({ task, ...answerProps }: AnswerProps & { task: Task }): ReactNode {
  const { unit } = useFormat();
  switch (task.form) {
    case "figure":
      // Remounts when the unit changes, since the typed digits would mean another amount.
      return <FigureForm key={unit} task={task} {...answerProps} />;
    case "choice":
      return <ChoiceForm task={task} {...answerProps} />;
    case "draw":
      return <DrawForm task={task} {...answerProps} />;
    case "build":
      return <BuildForm task={task} {...answerProps} />;
    case "order":
      return <OrderForm task={task} {...answerProps} />;
    case "allocate":
      return <AllocateForm task={task} {...answerProps} />;
  }
}
