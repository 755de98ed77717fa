import { type ReactNode, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from "react";
import {
  assignmentIndex,
  type DecisionChoice,
  type ExpiryScenario,
  playRole,
  type RolePlay,
  scenarioMarginInputs,
  settle,
  withHolidays,
} from "../../engine/clearing/index.ts";
import type { ChangeOptions } from "../../platform/persistence/use-undo.ts";
import { siteHolidays } from "../../platform/site/today-market.ts";
import { useScenarioDraft } from "./editor/draft.ts";
import { Editor } from "./editor/editor.tsx";
import { ExpiryLayout } from "./expiry-layout.tsx";
import { PlaybackView } from "./playback/playback-view.tsx";
import { usePlayback } from "./playback/use-playback.ts";
import { Comparison } from "./reports/comparison.tsx";
import { Reports, type ReportTab } from "./reports/reports.tsx";
import { AlternativeOutcomes, DecisionPrompt, type PlayedRole, RolePicker } from "./reports/role-play.tsx";
import { EXPIRY_PARTS, type PlaybackOptions } from "./settled-run.ts";

const TABS: readonly ReportTab[] = ["ledger", "statement", "readiness", "comparison", "role", "editor"];

interface ScenarioViewProps extends PlaybackOptions {
  scenario: ExpiryScenario;
  onChange?(scenario: ExpiryScenario, options?: ChangeOptions): void;
  /** Shown under the last step and the key step. */
  nextActions?: ReactNode;
}

/** Plays a scenario with any number of parties and series, with the reports beside it. */
export function ScenarioView({
  scenario,
  onChange,
  nextActions,
  parts = EXPIRY_PARTS,
  ...options
}: ScenarioViewProps): ReactNode {
  const [played, setPlayed] = useState<PlayedRole & { of: ExpiryScenario }>();
  const role = played?.of === scenario ? played : undefined;
  const { settled, pending } = useMemo(() => {
    const dated = withHolidays(scenario, siteHolidays());
    const { expiry, result, pending }: RolePlay = role
      ? playRole(dated, role.account, role.answers)
      : { expiry: dated, result: settle(dated) };
    return {
      settled: { expiry, steps: result.steps, days: result.days, marginInputs: scenarioMarginInputs(expiry) },
      pending,
    };
  }, [scenario, role]);
  const playback = usePlayback(settled, options, pending?.step);
  const { player, names } = playback;
  const draft = useScenarioDraft(scenario, onChange);
  const [filter, setFilter] = useState("");
  const party = scenario.accounts.some(({ id }) => id === filter) ? filter : "";
  const playbackView = useRef<HTMLElement>(null);

  const onOpen = useEffectEvent(() => {
    if (player.index === options.keyStep) player.goTo(player.index, "act");
  });
  useLayoutEffect(() => onOpen(), []);

  function focusStage(): void {
    playbackView.current?.scrollIntoView({ block: "nearest" });
    playbackView.current?.focus({ preventScroll: true });
  }

  function pickRole(account: string | undefined): void {
    setPlayed(account === undefined ? undefined : { of: scenario, account, answers: new Map() });
    setFilter(account ?? "");
    if (account === undefined) return;
    player.goTo(0, "play");
    focusStage();
  }

  function answer(choice: DecisionChoice): void {
    if (!role || !pending) return;
    setPlayed({ ...role, answers: new Map(role.answers).set(pending.decision.id, choice) });
    if (!player.playing) player.toggle();
    focusStage();
  }

  function watch(change: Partial<ExpiryScenario>): void {
    const next = { ...scenario, ...change };
    const index = assignmentIndex(settle(next).steps);
    onChange?.(next);
    player.goTo(index < 0 ? player.index : index, "act");
    focusStage();
  }

  const staged = parts.includes("stage");
  const tabs = TABS.filter(
    (tab) => parts.includes(tab) && (tab !== "editor" || onChange) && (tab !== "role" || staged),
  );
  const shared = { expiry: scenario, names };
  return (
    <ExpiryLayout
      expiry={scenario}
      stage={
        staged && (
          <PlaybackView
            area={playbackView}
            playback={playback}
            followed={role?.account ?? (party || undefined)}
            isMainView={options.isMainView}
          >
            {role && pending?.step === player.index && (
              <DecisionPrompt
                key={pending.decision.id}
                {...shared}
                account={role.account}
                decision={pending.decision}
                onAnswer={answer}
              />
            )}
            {player.ended && role && (
              <AlternativeOutcomes {...shared} role={role} onRetry={() => pickRole(role.account)} />
            )}
            {!role && (player.ended || player.index === options.keyStep) && nextActions}
          </PlaybackView>
        )
      }
      reports={
        tabs.length > 0 && (
          <Reports
            playback={playback}
            tabs={tabs}
            party={party}
            onParty={setFilter}
            more={{
              comparison: <Comparison {...shared} onWatch={onChange && staged ? watch : undefined} />,
              role: <RolePicker {...shared} role={role} onPickRole={pickRole} />,
              editor: <Editor draft={draft} />,
            }}
          />
        )
      }
    />
  );
}
