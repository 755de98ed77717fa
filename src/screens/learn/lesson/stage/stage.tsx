import { lazy, type ReactNode } from "react";
import type { Scene } from "../../../../course/lessons/scene.ts";
import type { StageProps } from "./stage-props.ts";

// Each view loads with the first lesson that shows it.
const account = () => import("./account-stage.tsx");
const LOADERS = {
  build: () => import("./build-stage.tsx"),
  expiry: () => import("./expiry-stage.tsx"),
  account,
  limits: account,
  specification: () => import("./specification-stage.tsx"),
};

const BuildStage = lazy(async () => ({ default: (await LOADERS.build()).BuildStage }));
const ExpiryStage = lazy(async () => ({ default: (await LOADERS.expiry()).ExpiryStage }));
const AccountStage = lazy(async () => ({ default: (await LOADERS.account()).AccountStage }));
const SpecificationStage = lazy(async () => ({
  default: (await LOADERS.specification()).SpecificationStage,
}));

/** Fetches a view while the learner is still reading. A failure is met, and told, when the view is shown. */
export function preloadStage(view: Scene["view"]): void {
  LOADERS[view]().catch(() => {});
}

export function Stage({ scene, ...rest }: StageProps<Scene>): ReactNode {
  switch (scene.view) {
    case "build":
      return <BuildStage scene={scene} {...rest} />;
    case "expiry":
      return <ExpiryStage scene={scene} {...rest} />;
    case "account":
    case "limits":
      return <AccountStage scene={scene} {...rest} />;
    case "specification":
      return <SpecificationStage scene={scene} />;
  }
}
