import { lazy, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { openContracts } from "../../../engine/portfolio/index.ts";
import { isEmpty, PRESETS, recognise } from "../../../engine/strategies/index.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { ErrorBoundary } from "../../../ui/layout/error-boundary.tsx";
import { useBuilder } from "../builder.ts";

const PANELS = {
  about: lazy(async () => ({ default: (await import("./catalogue/entry-text.tsx")).About })),
  time: lazy(async () => ({ default: (await import("./time/time.tsx")).Time })),
  odds: lazy(async () => ({ default: (await import("./odds/odds.tsx")).Odds })),
  returns: lazy(async () => ({ default: (await import("./returns/returns.tsx")).Returns })),
  greeks: lazy(async () => ({ default: (await import("./greeks/greeks.tsx")).GreeksPanel })),
  compare: lazy(async () => ({ default: (await import("./compare/compare.tsx")).Compare })),
  export: lazy(async () => ({ default: (await import("./export/export.tsx")).Export })),
};

function Panel({ name }: { name: keyof typeof PANELS }): ReactNode {
  const { t } = useTranslation("build");
  const Content = PANELS[name];
  return (
    <Disclosure title={t(`panels.${name}.title`)} aside={t(`panels.${name}.aside`)}>
      <ErrorBoundary>
        <Content />
      </ErrorBoundary>
    </Disclosure>
  );
}

/** A closer look at the position. Nothing of it loads until it is asked for. */
export function Panels(): ReactNode {
  const { strategy } = useBuilder();
  const hasTerm = openContracts(strategy.book, strategy.market).length > 0;
  return (
    <>
      {recognise(strategy, PRESETS) && <Panel name="about" />}
      {hasTerm &&
        (["time", "odds", "returns", "greeks"] as const).map((name) => <Panel key={name} name={name} />)}
      <Panel name="compare" />
    </>
  );
}

export function ExportPanel(): ReactNode {
  return (
    !isEmpty(useBuilder().strategy) && (
      <div className="screen-only">
        <Panel name="export" />
      </div>
    )
  );
}
