import { lazy, type ReactNode, Suspense } from "react";
import { positionIn, positionsOf } from "../../../engine/portfolio/index.ts";
import { useBuilder, useView } from "../builder.ts";

const TradeForm = lazy(async () => ({ default: (await import("./trade-form.tsx")).TradeForm }));

/** The sheet in which a position is closed or rolled. */
export function TradeSheet(): ReactNode {
  const { strategy, view } = useBuilder();
  const trading = useView((state) => state.trading);
  const position = trading && positionIn(positionsOf(strategy.book, strategy.market), trading.instrument);
  return (
    <Suspense>
      {trading && position && (
        <TradeForm
          position={position}
          kind={trading.kind}
          onClose={() => view.setState({ trading: undefined })}
        />
      )}
    </Suspense>
  );
}
