import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { AccountRun } from "../../../engine/account/index.ts";
import {
  BUILT_IN_BOARDS,
  type BuiltInBoard,
  EXAMPLE_UNDERLYINGS,
  type ExampleUnderlying,
  type MarketState,
} from "../../../engine/market/index.ts";
import { startOn } from "../../../platform/site/broker-fees.ts";
import { today } from "../../../platform/today.ts";
import { Button, Chip } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import { startRun, todayRun } from "../new-runs.ts";
import { useRun } from "../use-run.ts";
import { Assumptions } from "./assumptions.tsx";
import { Events } from "./events.tsx";
import { PathPicker } from "./path-picker.tsx";

/** What the run is about: its underlying, its path, its events and its assumptions. */
export function Setup({ onDone }: { onDone(): void }): ReactNode {
  const { t } = useTranslation(["account", "build", "common"]);
  const format = useFormat();
  const { run, change } = useRun();

  function chip(
    id: BuiltInBoard["id"] | ExampleUnderlying["id"],
    on: Pick<MarketState, "underlying" | "date">,
    make: () => AccountRun,
  ): ReactNode {
    const start = (): void =>
      change({ ...make(), ...(run.path.kind !== "closes" && { path: run.path }) }, { milestone: true });
    return (
      <Chip
        key={id}
        pressed={on.underlying.name === run.market.underlying.name && on.date === run.market.date}
        onClick={start}
      >
        {t(`build:board.names.${id}`)}
      </Chip>
    );
  }

  return (
    <Stack gap={4}>
      <PathPicker onDone={onDone} />
      <Stack gap={2}>
        <h3>{t("setup.underlying")}</h3>
        <Row>
          {EXAMPLE_UNDERLYINGS.map((example) =>
            chip(example.id, { underlying: example, date: today() }, () => todayRun(example)),
          )}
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
        <Disclosure title={t("build:board.historical.title")} aside={t("build:board.historical.aside")}>
          <Stack gap={2}>
            <Row>
              {BUILT_IN_BOARDS.map(({ id, market }) => chip(id, market, () => startRun(startOn(market))))}
            </Row>
            <Note>
              {t("build:board.historical.lead")} {t("common:saffronListing")}
            </Note>
          </Stack>
        </Disclosure>
      </div>
      <Note>{t("setup.restarts")}</Note>
      <Button variant="primary" onClick={onDone}>
        {t("setup.done")}
      </Button>
    </Stack>
  );
}
