import { type ReactNode, useId } from "react";
import { useTranslation } from "react-i18next";
import { presetOrders, USUAL_LOTS } from "../../../engine/account/index.ts";
import { type StartId, startNamed } from "../../../engine/strategies/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { useRefusal } from "../../../ui/use-refusal.tsx";
import { useRun } from "../use-run.ts";
import styles from "./trading.module.css";

/** Those with a limited loss come first. */
const OFFERED = [
  "long-call",
  "covered-call",
  "bear-call-spread",
  "short-put",
  "short-call",
  "short-straddle",
] as const satisfies readonly StartId[];

/** One tap from an empty account to a position. Each leg is an ordinary order, with its checks. */
export function Starts(): ReactNode {
  const { t } = useTranslation("account");
  const nameOf = useText("strategy-names");
  const { run, today, act } = useRun();
  const group = useId();
  const [refusal, tryTo] = useRefusal();
  const open = (id: StartId): void =>
    act(
      ...presetOrders(run, today, startNamed(id), USUAL_LOTS).map((order) => ({
        kind: "order" as const,
        ...order,
      })),
    );
  return (
    <Stack gap={2}>
      <div className={styles.starts}>
        {OFFERED.map((id) => (
          <Button key={id} aria-describedby={group + id} onClick={() => tryTo(() => open(id))}>
            {nameOf(id)}
            <small aria-hidden id={group + id}>
              {t(`trading.gainsIf.${id}`)}
            </small>
          </Button>
        ))}
      </div>
      {refusal}
      <Note>{t("trading.startsNote", { lots: USUAL_LOTS })}</Note>
    </Stack>
  );
}
