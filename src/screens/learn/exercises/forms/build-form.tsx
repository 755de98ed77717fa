import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { SIDES } from "../../../../course/exercises/markets.ts";
import { signOf } from "../../../../engine/core/index.ts";
import { subjectOf } from "../../../../engine/portfolio/index.ts";
import { Chip } from "../../../../ui/controls/button.tsx";
import { subjectName } from "../../../../ui/explanation/calculation-value.ts";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { useText } from "../../../../ui/i18n/use-text.ts";
import { BuildChart } from "./build-chart.tsx";
import { type AnswerFormProps, replaced } from "./form.ts";
import { OfferBoard } from "./offer-board.tsx";

export function BuildForm({ task, answer, onChange, right }: AnswerFormProps<"build">): ReactNode {
  const { t } = useTranslation();
  const text = useText("exercises");
  const format = useFormat();
  const taken = right ?? answer ?? task.offers.map(() => 0);

  function toggle(index: number, sign: number): void {
    const next = replaced(taken, index, taken[index] === sign ? 0 : sign);
    onChange(next.some(Boolean) ? next : undefined);
  }

  return (
    <div>
      <BuildChart task={task} answer={right ?? answer} />
      <OfferBoard
        offers={task.offers}
        controls={(offer, index) =>
          SIDES.map((side) => (
            <Chip
              key={side}
              pressed={taken[index] === signOf(side)}
              disabled={!!right && taken[index] !== signOf(side)}
              aria-label={subjectName(subjectOf(offer.instrument, side), format, t)}
              onClick={() => right || toggle(index, signOf(side))}
            >
              {text(`side.${side}`)}
            </Chip>
          ))
        }
      />
    </div>
  );
}
