import { useEffect, useState } from "react";
import { currentParam, currentPath, setParams, useParam } from "../../platform/links/location.ts";
import { throttle } from "../../platform/persistence/throttle.ts";

export const STEP_PARAM = "step";

/** Syncs the step with the link, which counts from 1 and may name none: `step` counts from 0, and is then `opening`. */
export function useLinkedStep(opening: number): { step: number; onStep(index: number): void; flush(): void } {
  const number = Number(useParam(STEP_PARAM));
  const [{ writes, path }] = useState(() => ({ writes: throttle(), path: currentPath() }));
  useEffect(() => {
    addEventListener("pagehide", writes.flush);
    return () => removeEventListener("pagehide", writes.flush);
  }, [writes]);
  return {
    step: Number.isInteger(number) && number > 0 ? number - 1 : opening,
    flush: writes.flush,
    onStep(index) {
      const text = index === 0 && opening === 0 ? null : String(index + 1);
      writes.run(() => {
        if (currentPath() === path && currentParam(STEP_PARAM) !== text) setParams({ [STEP_PARAM]: text });
      });
    },
  };
}
