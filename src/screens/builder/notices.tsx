import { CalendarCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { builtInBoardOf, chainPrices, hasExamplePrices } from "../../engine/market/index.ts";
import { firstExpiry } from "../../engine/portfolio/index.ts";
import { movedToBoard } from "../../engine/strategies/index.ts";
import { IS_EMBEDDED } from "../../platform/host/embedded.ts";
import { startOn } from "../../platform/site/broker-fees.ts";
import { Button } from "../../ui/controls/button.tsx";
import { ErrorText } from "../../ui/i18n/error-text.tsx";
import { useText } from "../../ui/i18n/use-text.ts";
import { Note, Row } from "../../ui/layout/layout.tsx";
import { Notice } from "../../ui/layout/notice.tsx";
import { UnknownHolidays } from "../../ui/unknown-holidays.tsx";
import styles from "./build.module.css";
import { useBuilder, useView } from "./builder.ts";
import { useTodayMarket } from "./use-today.ts";

/** Why the last tap changed nothing. */
export function Refusal(): ReactNode {
  const { view } = useBuilder();
  const refusal = useView((state) => state.refusal);
  return (
    refusal && (
      <Notice tone="error" onDismiss={() => view.setState({ refusal: undefined })}>
        <ErrorText error={refusal} />
      </Notice>
    )
  );
}

/** Says that a held position has been replaced, and offers it back. */
export function Replaced(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, view, tryEdit } = useBuilder();
  const replaced = useView((state) => state.replaced);
  if (!replaced || replaced === strategy) return null;
  return (
    <Notice onDismiss={() => view.setState({ replaced: undefined })}>
      <div className={styles.replaced}>
        <p>{t(IS_EMBEDDED ? "replaced.text" : "replaced.kept")}</p>
        <Button variant="quiet" onClick={() => tryEdit(() => replaced, { milestone: true })}>
          {t("replaced.restore")}
        </Button>
      </div>
    </Notice>
  );
}

/** Says that an example is of an earlier day, and offers today's board. */
export function PastBoard(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, tryEdit } = useBuilder();
  const market = useTodayMarket();
  if (!market) return null;
  return (
    <Row className={`${styles.past} screen-only`}>
      <Note>{t("past.text", { date: strategy.market.date })}</Note>
      <Button
        variant="quiet"
        icon={CalendarCheck}
        onClick={() => tryEdit(() => movedToBoard(strategy, startOn(market)), { milestone: true })}
      >
        {t("past.today")}
      </Button>
    </Row>
  );
}

/** Whose prices and whose rules these are, and how far to trust them. */
export function Caveats(): ReactNode {
  const { t } = useTranslation("build");
  const common = useText("common");
  const { book, market } = useBuilder().strategy;
  const { rules, date } = market;
  const builtIn = builtInBoardOf(market);
  const prices = hasExamplePrices(market)
    ? "examplePrices"
    : chainPrices(market) === "market"
      ? "marketPrices"
      : "modelPrices";
  const sentences = [
    t("caveats.rules", { rulebook: common(`rulebook.names.${rules.id}`), date }),
    rules.inferred && common("rulebook.inferred"),
    t(`caveats.${prices}`),
    builtIn?.printed === false && t("caveats.unprinted"),
    builtIn?.id === "saffron" && common("saffronListing"),
  ];
  return (
    <>
      <Note>{sentences.filter(Boolean).join(" ")}</Note>
      {market.board?.kind === "practice" && <UnknownHolidays from={date} to={firstExpiry(book, market)} />}
    </>
  );
}
