import { type ReactNode, useMemo, useRef, useState } from "react";
import {
  type DecisionChoice,
  type ExpiryScenario,
  playRole,
  type RolePlay,
  settle,
} from "../../engine/clearing/index.ts";
import { Arrangement } from "./arrangement.tsx";
import { Comparison } from "./desk/comparison.tsx";
import { Desk, type DeskTab } from "./desk/desk.tsx";
import { Casting, Hindsight, Question, type Role } from "./desk/role.tsx";
import { useDraft } from "./editor/draft.ts";
import { Editor } from "./editor/editor.tsx";
import { EXPIRY_PARTS, type ShowOptions } from "./show.ts";
import { Theatre } from "./theatre/theatre.tsx";
import { usePerformance } from "./theatre/use-performance.ts";

const TABS: readonly DeskTab[] = ["ledger", "statement", "readiness", "comparison", "role", "editor"];

interface ScenarioViewProps extends ShowOptions {
  scenario: ExpiryScenario;
  onChange?(scenario: ExpiryScenario): void;
  /** Offered under the last step. */
  onward?: ReactNode;
}

/** Any number of parties and series on the stage, with the papers beside it. */
export function ScenarioView({
  scenario,
  onChange,
  onward,
  parts = EXPIRY_PARTS,
  ...options
}: ScenarioViewProps): ReactNode {
  const [cast, setCast] = useState<Role & { of: ExpiryScenario }>();
  const role = cast?.of === scenario ? cast : undefined;
  const { show, pending } = useMemo(() => {
    const part: RolePlay = role
      ? playRole(scenario, role.account, role.answers)
      : { expiry: scenario, result: settle(scenario) };
    return {
      show: { expiry: part.expiry, steps: part.result.steps, days: part.result.days },
      pending: part.pending,
    };
  }, [scenario, role]);
  const performance = usePerformance(show, options, pending?.step);
  const { player, names } = performance;
  const draft = useDraft(scenario, onChange);
  const [filter, setFilter] = useState("");
  const party = scenario.accounts.some(({ id }) => id === filter) ? filter : "";
  const theatre = useRef<HTMLElement>(null);

  function turnToStage(): void {
    theatre.current?.scrollIntoView({ block: "nearest" });
    theatre.current?.focus({ preventScroll: true });
  }

  function castAs(account: string | undefined): void {
    setCast(account === undefined ? undefined : { of: scenario, account, answers: new Map() });
    setFilter(account ?? "");
    if (account === undefined) return;
    player.goTo(0, "play");
    turnToStage();
  }

  function answer(choice: DecisionChoice): void {
    if (!role || !pending) return;
    setCast({ ...role, answers: new Map(role.answers).set(pending.decision.id, choice) });
    if (!player.playing) player.toggle();
    turnToStage();
  }

  function watch(change: Partial<ExpiryScenario>): void {
    const next = { ...scenario, ...change };
    const index = settle(next).steps.findIndex((step) => step.kind === "allocation" && step.side === "short");
    onChange?.(next);
    player.goTo(index < 0 ? player.index : index, "act");
    turnToStage();
  }

  const staged = parts.includes("stage");
  const tabs = TABS.filter(
    (tab) => parts.includes(tab) && (tab !== "editor" || onChange) && (tab !== "role" || staged),
  );
  const shared = { expiry: scenario, names };
  return (
    <Arrangement
      expiry={scenario}
      stage={
        staged && (
          <Theatre
            area={theatre}
            performance={performance}
            followed={role?.account ?? (party || undefined)}
            alone={options.alone}
          >
            {role && pending?.step === player.index && (
              <Question
                key={pending.decision.id}
                {...shared}
                account={role.account}
                decision={pending.decision}
                onAnswer={answer}
              />
            )}
            {player.ended &&
              (role ? <Hindsight {...shared} role={role} onRetry={() => castAs(role.account)} /> : onward)}
          </Theatre>
        )
      }
      desk={
        tabs.length > 0 && (
          <Desk
            performance={performance}
            tabs={tabs}
            party={party}
            onParty={setFilter}
            more={{
              comparison: <Comparison {...shared} onWatch={onChange && staged ? watch : undefined} />,
              role: <Casting {...shared} role={role} onCast={castAs} />,
              editor: <Editor draft={draft} />,
            }}
          />
        )
      }
    />
  );
}
