import { lazy, type ReactNode, useContext, useState } from "react";
import { useTranslation } from "react-i18next";
import { HostAction } from "../../platform/host/embedded.ts";
import { classNames } from "../../ui/class-names.ts";
import { Disclosure } from "../../ui/layout/disclosure.tsx";
import { ErrorBoundary } from "../../ui/layout/error-boundary.tsx";
import { useSize } from "../../ui/use-size.ts";
import styles from "./build.module.css";
import { useBuilder } from "./builder.ts";
import { MarginChart } from "./chart/margin-chart.tsx";
import { PayoffChart } from "./chart/payoff-chart.tsx";
import { HeadlineFigures } from "./headline-figures.tsx";
import { ResultNow } from "./holding/result-now.tsx";
import { TradeSheet } from "./holding/trade-sheet.tsx";
import { Legs } from "./legs/legs.tsx";
import { NextActions } from "./next-actions.tsx";
import { Caveats, PastBoard, Refusal, Replaced } from "./notices.tsx";
import { ExportPanel, Panels } from "./panels/panels.tsx";
import { ToolSheet, Tools } from "./panels/tools.tsx";
import { Starts } from "./starts.tsx";
import { Summary } from "./summary.tsx";
import { Title } from "./title.tsx";
import { ViewSwitches } from "./view-switches.tsx";

const ModelInputs = lazy(async () => ({ default: (await import("./model-inputs.tsx")).ModelInputs }));
const PriceTable = lazy(async () => ({ default: (await import("./chart/price-table.tsx")).PriceTable }));

/** `today` is the second curve of `chart`. */
export type BuildPart =
  | "title"
  | "starts"
  | "chart"
  | "today"
  | "margin"
  | "summary"
  | "figures"
  | "switches"
  | "legs"
  | "next"
  | "panels"
  | "model"
  | "table";

/** From this width of the view itself, not of the window, the legs go beside the chart. */
const TWO_COLUMNS = 820;

/** The chart stays in view while legs are edited: above them on a phone, beside them on a desktop. */
export function BuildLayout({
  parts,
  actions,
}: {
  parts?: readonly BuildPart[];
  actions?: ReactNode;
}): ReactNode {
  const { t } = useTranslation("build");
  const { held, readOnly } = useBuilder();
  const hostAction = useContext(HostAction);
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const { width } = useSize(root);
  const has = (part: BuildPart): boolean => !parts || parts.includes(part);
  const wide = width >= TWO_COLUMNS && has("legs") && has("chart");
  const tools = has("panels") && !readOnly && <Tools quiet={wide} />;
  const starts = has("starts") && !readOnly && <Starts wrap={wide} />;

  return (
    <div
      ref={setRoot}
      className={classNames(styles.builder, wide ? styles.wide : styles.narrow, !parts && styles.whole)}
    >
      {width > 0 && (
        <>
          {has("title") && (
            <Title
              actions={
                <>
                  {wide && tools}
                  {actions}
                </>
              }
            />
          )}
          {!wide && !held && starts}
          <div className={styles.stage}>
            <Refusal />
            <Replaced />
            <ErrorBoundary>
              {held && !wide && <ResultNow />}
              {has("chart") && (
                <PayoffChart today={has("today")} pinned={has("panels")} className={styles.payoff} />
              )}
              {has("margin") && <MarginChart className={styles.margin} />}
              {has("summary") && <Summary />}
              {has("figures") && <HeadlineFigures />}
            </ErrorBoundary>
          </div>
          <div className={styles.side}>
            {held && wide && <ResultNow />}
            <PastBoard />
            {has("next") && <NextActions />}
            {has("switches") && <ViewSwitches />}
            {has("legs") && <Legs />}
            {!parts && hostAction}
            {(wide || held) && starts}
            {!wide && tools}
            {has("title") && <Caveats />}
            <div>
              {has("panels") && <Panels />}
              {has("model") && (
                <Disclosure title={t("model.title")} aside={t("model.aside")} defaultOpen={Boolean(parts)}>
                  <ModelInputs />
                </Disclosure>
              )}
              {has("table") && (
                <Disclosure title={t("table.title")}>
                  <PriceTable />
                </Disclosure>
              )}
              {has("panels") && <ExportPanel />}
            </div>
          </div>
        </>
      )}
      <ToolSheet />
      <TradeSheet />
    </div>
  );
}
