import { lazy, type ReactNode } from "react";
import type { Scene } from "../../../../course/lessons/scene.ts";
import type { StageProps } from "./stage-props.ts";

// Each view loads with the first lesson that shows it.
const BuildStage = lazy(async () => ({ default: (await import("./build-stage.tsx")).BuildStage }));
const ExpiryStage = lazy(async () => ({ default: (await import("./expiry-stage.tsx")).ExpiryStage }));
const AccountStage = lazy(async () => ({ default: (await import("./account-stage.tsx")).AccountStage }));
const SpecificationStage = lazy(async () => ({
  default: (await import("./specification-stage.tsx")).SpecificationStage,
}));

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
