import type { ReactNode } from "react";
import type { AccountViewState, LimitsViewState } from "../../../../course/lessons/experiment-state.ts";
import { AccountView, LimitsPlayground } from "../../../account/index.ts";
import type { AdapterProps } from "./adapter-props.ts";

export function AccountAdapter({
  state,
  onChange,
}: AdapterProps<AccountViewState | LimitsViewState>): ReactNode {
  if (state.view === "limits") {
    return (
      <LimitsPlayground
        rulebook={state.rulebook}
        trial={state.trial}
        parts={state.cap ? [state.cap, "orders"] : ["orders"]}
        onChange={(trial) => onChange({ ...state, trial })}
      />
    );
  }
  return (
    <AccountView
      document={state.document}
      parts={[`${state.chart}-chart`, "player", "story"]}
      onChange={(document) => onChange({ ...state, document })}
    />
  );
}
