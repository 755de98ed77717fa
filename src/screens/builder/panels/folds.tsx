import { lazy, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { isEmpty, PRESETS, recognise } from "../../../engine/strategies/index.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { ErrorBoundary } from "../../../ui/layout/error-boundary.tsx";
import { useBuilder } from "../builder.ts";

const FOLDS = {
  about: lazy(async () => ({ default: (await import("./catalogue/entry-text.tsx")).About })),
  model: lazy(async () => ({ default: (await import("../model-inputs.tsx")).ModelInputs })),
  compare: lazy(async () => ({ default: (await import("./compare/compare.tsx")).Compare })),
  export: lazy(async () => ({ default: (await import("./export/export.tsx")).Export })),
};

function Fold({ name }: { name: keyof typeof FOLDS }): ReactNode {
  const { t } = useTranslation("build");
  const Content = FOLDS[name];
  return (
    <Disclosure title={t(`panels.${name}.title`)} aside={t(`panels.${name}.aside`)}>
      <ErrorBoundary>
        <Content />
      </ErrorBoundary>
    </Disclosure>
  );
}

/** What is seldom needed. Nothing of it loads until it is asked for. */
export function Folds(): ReactNode {
  const { strategy } = useBuilder();
  return (
    <div>
      {recognise(strategy, PRESETS) && <Fold name="about" />}
      <Fold name="model" />
      <Fold name="compare" />
      <div className="screen-only">{!isEmpty(strategy) && <Fold name="export" />}</div>
    </div>
  );
}
