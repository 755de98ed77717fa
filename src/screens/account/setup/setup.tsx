import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { runOf } from "../../../engine/account/index.ts";
import { BUILT_IN_BOARDS, type BuiltInBoard } from "../../../engine/market/index.ts";
import { startOn } from "../../../platform/site/broker-fees.ts";
import { Button, Chip } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import { useRun } from "../use-run.ts";
import { Assumptions } from "./assumptions.tsx";
import { Events } from "./events.tsx";
import { PathPicker } from "./path-picker.tsx";

/** What the run is about: its underlying, its path, its events and its assumptions. */
export function Setup({ onDone }: { onDone(): void }): ReactNode {
  const { t } = useTranslation(["account", "build"]);
  const format = useFormat();
  const { run, change } = useRun();

  function start(board: BuiltInBoard): void {
    const fresh = runOf(startOn(board.market));
    change(run.path.kind === "closes" ? fresh : { ...fresh, path: run.path }, { milestone: true });
  }

  return (
    <Stack gap={4}>
      <PathPicker onDone={onDone} />
      <Stack gap={2}>
        <h3>{t("setup.underlying")}</h3>
        <Row>
          {BUILT_IN_BOARDS.map((board) => (
            <Chip
              key={board.id}
              pressed={
                board.market.underlying.name === run.market.underlying.name &&
                board.market.date === run.market.date
              }
              onClick={() => start(board)}
            >
              {t(`build:board.names.${board.id}`)}
            </Chip>
          ))}
        </Row>
        <Note>{t("setup.underlyingNote")}</Note>
      </Stack>
      <div>
        <Disclosure
          title={t("setup.events")}
          aside={run.events.length > 0 && format.number(run.events.length)}
        >
          <Events />
        </Disclosure>
        <Disclosure title={t("setup.assumptions")} aside={format.money(run.cash)}>
          <Assumptions />
        </Disclosure>
      </div>
      <Note>{t("setup.restarts")}</Note>
      <Button variant="primary" onClick={onDone}>
        {t("setup.done")}
      </Button>
    </Stack>
  );
}
