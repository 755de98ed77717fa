import type { ReactNode } from "react";
import type { Task } from "../../../../course/exercises/problem.ts";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { AllocateForm } from "./allocate-form.tsx";
import { BuildForm } from "./build-form.tsx";
import { ChoiceForm } from "./choice-form.tsx";
import { DrawForm } from "./draw-form.tsx";
import { FigureForm } from "./figure-form.tsx";
import type { Answering } from "./form.ts";
import { OrderForm } from "./order-form.tsx";

export function AnswerForm({ task, ...answering }: Answering & { task: Task }): ReactNode {
  const { unit } = useFormat();
  switch (task.form) {
    case "figure":
      // Typed digits would mean something else in the other unit, so they are written anew.
      return <FigureForm key={unit} task={task} {...answering} />;
    case "choice":
      return <ChoiceForm task={task} {...answering} />;
    case "draw":
      return <DrawForm task={task} {...answering} />;
    case "build":
      return <BuildForm task={task} {...answering} />;
    case "order":
      return <OrderForm task={task} {...answering} />;
    case "allocate":
      return <AllocateForm task={task} {...answering} />;
  }
}
