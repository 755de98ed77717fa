import { type ReactNode, Suspense, useContext, useState } from "react";
import { HostAction } from "../../platform/host/embedded.ts";
import { classNames } from "../../ui/class-names.ts";
import { ErrorBoundary } from "../../ui/layout/error-boundary.tsx";
import { useSize } from "../../ui/use-size.ts";
import styles from "./build.module.css";
import { useBuilder } from "./builder.ts";
import { ChartOptions } from "./chart-options.tsx";
import { Depth } from "./depth.tsx";
import { HeadlineFigures } from "./headline-figures.tsx";
import { ResultNow } from "./holding/result-now.tsx";
import { TradeSheet } from "./holding/trade-sheet.tsx";
import { Legs } from "./legs/legs.tsx";
import { ExpiryNeedsButton, NextActions } from "./next-actions.tsx";
import { Caveats, PastBoard, Refusal, Replaced } from "./notices.tsx";
import { Folds } from "./panels/folds.tsx";
import { Starts, ToolSheet, Tools } from "./panels/tools.tsx";
import { Title } from "./title.tsx";

/** From this width of the view itself, not of the window, the legs go beside the charts. */
const TWO_COLUMNS = 820;

/** The answer first: figures, then the chart, whose room the tabs share on a phone. Nothing is pinned. */
export function BuildLayout({ actions }: { actions?: ReactNode }): ReactNode {
  const { held, readOnly } = useBuilder();
  const hostAction = useContext(HostAction);
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const { width } = useSize(root);
  const wide = width >= TWO_COLUMNS;

  return (
    <div ref={setRoot} className={classNames(styles.builder, wide ? styles.wide : styles.narrow)}>
      {width > 0 && (
        <>
          <Title wide={wide} actions={actions} />
          <div className={styles.column}>
            <Refusal />
            <Replaced />
            <ErrorBoundary>
              {held && !wide && <ResultNow />}
              <HeadlineFigures />
              <Depth wide={wide} />
            </ErrorBoundary>
          </div>
          <div className={classNames(styles.column, styles.side)}>
            {held && wide && <ResultNow />}
            {held && <ExpiryNeedsButton />}
            {!wide && <ChartOptions />}
            <PastBoard />
            <Legs />
            {hostAction}
            {wide && <ChartOptions />}
            {!held && <ExpiryNeedsButton />}
            <NextActions />
            <Suspense>{wide && !readOnly && <Starts />}</Suspense>
            {!readOnly && <Tools />}
            <Folds />
            <Caveats />
          </div>
        </>
      )}
      <ToolSheet />
      <TradeSheet />
    </div>
  );
}
