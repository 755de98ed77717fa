import { lazy, type ReactNode, Suspense } from "react";
import type { PositionMargin } from "../../engine/margin/index.ts";
import type { Rulebook } from "../../engine/rules/index.ts";

const MarginGroups = lazy(async () => ({ default: (await import("./margin-groups.tsx")).MarginGroups }));

/** What a margin figure means, above the groups that it was found in. */
export function MarginMeaning({
  children,
  ...groups
}: {
  margin: PositionMargin;
  rules: Rulebook;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      <p>{children}</p>
      <Suspense>
        <MarginGroups {...groups} />
      </Suspense>
    </>
  );
}
