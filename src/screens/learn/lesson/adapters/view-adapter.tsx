import { lazy, type ReactNode } from "react";
import type { ExperimentState } from "../../../../course/lessons/experiment-state.ts";
import type { AdapterProps } from "./adapter-props.ts";

// Each view loads with the first lesson that shows it.
const account = () => import("./account-adapter.tsx");
const LOADERS = {
  build: () => import("./build-adapter.tsx"),
  expiry: () => import("./expiry-adapter.tsx"),
  account,
  limits: account,
  specification: () => import("./specification-adapter.tsx"),
};

const BuildAdapter = lazy(async () => ({ default: (await LOADERS.build()).BuildAdapter }));
const ExpiryAdapter = lazy(async () => ({ default: (await LOADERS.expiry()).ExpiryAdapter }));
const AccountAdapter = lazy(async () => ({ default: (await LOADERS.account()).AccountAdapter }));
const SpecificationAdapter = lazy(async () => ({
  default: (await LOADERS.specification()).SpecificationAdapter,
}));

/** Prefetches a view. Errors are ignored here and reported when the view renders. */
export function preloadAdapter(view: ExperimentState["view"]): void {
  LOADERS[view]().catch(() => {});
}

export function ViewAdapter({ state, ...rest }: AdapterProps<ExperimentState>): ReactNode {
  switch (state.view) {
    case "build":
      return <BuildAdapter state={state} {...rest} />;
    case "expiry":
      return <ExpiryAdapter state={state} {...rest} />;
    case "account":
    case "limits":
      return <AccountAdapter state={state} {...rest} />;
    case "specification":
      return <SpecificationAdapter state={state} />;
  }
}
