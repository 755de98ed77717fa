import { type ReactNode, useContext, useEffect, useMemo, useState } from "react";
import { attempt } from "../../engine/core/index.ts";
import { isHeld, replacesHolding, type Strategy } from "../../engine/strategies/index.ts";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";
import { HostAction } from "../../platform/host/embedded.ts";
import type { ChangeOptions } from "../../platform/persistence/use-undo.ts";
import { BuildLayout } from "./build-layout.tsx";
import { type Builder, BuilderContext, createViewStore } from "./builder.ts";
import { type BuildPart, PartsLayout } from "./parts-layout.tsx";

export type { BuildPart };

interface BuildViewProps {
  document: Strategy;
  onChange?(document: Strategy, options?: ChangeOptions): void;
  /** Only these, one under another. The whole builder unless given. */
  parts?: readonly BuildPart[];
  /** Nothing can be edited; the crosshair and the explanations still work. */
  readOnly?: boolean;
  /** Whether each leg's own line shows at first. */
  legLines?: boolean;
  /** Puts the crosshair at a price, and leaves it there when the pointer goes. */
  cursor?: number;
  onCursor?(price: number): void;
  prices?: Builder["prices"];
  /** A held position that this document took the place of. */
  replaced?: Strategy;
  /** Beside the title. */
  actions?: ReactNode;
}

/** The builder over a document that its owner keeps: the screen, a lesson or a widget. */
export function BuildView(props: BuildViewProps): ReactNode {
  const {
    document: strategy,
    onChange,
    parts,
    readOnly = !onChange,
    legLines = false,
    cursor,
    onCursor,
    prices,
    replaced,
    actions,
  } = props;
  // A lesson on margin speaks of all its lines.
  const [view] = useState(() => createViewStore({ legLines, marginLines: Boolean(parts) }));

  // In a lesson the legs are an example, and beside a host's order button they are an order.
  const holdable = !useContext(HostAction) && !parts;
  const held = holdable && isHeld(strategy);

  const builder = useMemo((): Builder => {
    const edit: Builder["edit"] = (next, options) => {
      const checked = readStrategy(writeStrategy(next));
      view.setState({
        refusal: undefined,
        ...(options?.milestone && { openLeg: undefined }),
        replaced: held && options?.milestone && replacesHolding(strategy, checked) ? strategy : undefined,
      });
      onChange?.(checked, options);
      return checked;
    };
    const tryEdit: Builder["tryEdit"] = (make, options) =>
      view.setState({ refusal: attempt(() => edit(make(), options)).error });
    return { strategy, holdable, held, readOnly, prices, view, edit, tryEdit };
  }, [strategy, holdable, held, readOnly, prices, view, onChange]);

  useEffect(() => view.setState({ legLines }), [view, legLines]);
  useEffect(() => {
    if (replaced) view.setState({ replaced });
  }, [view, replaced]);
  useEffect(() => {
    view.setState({ cursor });
    return view.subscribe((now, before) => {
      if (now.cursor === before.cursor || now.cursor === cursor) return;
      if (now.cursor === undefined) view.setState({ cursor });
      else onCursor?.(now.cursor);
    });
  }, [view, cursor, onCursor]);

  return (
    <BuilderContext value={builder}>
      {parts ? <PartsLayout parts={parts} /> : <BuildLayout actions={actions} />}
    </BuilderContext>
  );
}
