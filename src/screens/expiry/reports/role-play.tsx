import { Drama, RotateCcw } from "lucide-react";
import { type ReactNode, useId, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import {
  alternativesOf,
  type Decision,
  type DecisionAnswers,
  type DecisionChoice,
  type ExpiryScenario,
} from "../../../engine/clearing/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import { Money } from "../../../ui/money.tsx";
import { useScrollIntoView } from "../../../ui/player/scroll-into-view.ts";
import type { ScenarioNames } from "../names.ts";
import { PartySelect } from "./party-select.tsx";
import styles from "./reports.module.css";
import { StatementRow } from "./statement-row.tsx";

/** The party that the user plays, and the decisions made so far. */
export interface PlayedRole {
  account: string;
  answers: DecisionAnswers;
}

interface RoleProps {
  expiry: ExpiryScenario;
  names: ScenarioNames;
}

/** A decision and its choices in words. On IME, delivery is into futures. */
function useDecisionText({ expiry, names }: RoleProps): {
  question(decision: Decision): string;
  choice(decision: Decision, choice: DecisionChoice): string;
} {
  const { t } = useTranslation("expiry");
  const { underlying, expiry: rules } = expiry.rules;
  return {
    question({ kind, day, series, contracts = 0 }) {
      const key =
        kind === "funding"
          ? (`funding-${underlying.asset}` as const)
          : kind === "request" && day < 0
            ? "cash"
            : kind;
      return t(`role.question.${key}`, {
        series: names.series(series?.id),
        contracts: names.quantity("contracts", contracts),
      });
    },
    choice({ day }, choice) {
      if (choice === "cash" && day < 0) return t("role.choice.cashDay");
      if (choice === "physical" && rules.procedure.value === "one-day") return t("settlement.physical");
      return t(
        `role.choice.${choice === "physical" && rules.procedure.value === "into-futures" ? "exercise" : choice}`,
      );
    },
  };
}

interface RolePickerProps extends RoleProps {
  role?: PlayedRole;
  onPickRole(account: string | undefined): void;
}

export function RolePicker({ expiry, names, role, onPickRole }: RolePickerProps): ReactNode {
  const { t } = useTranslation("expiry");
  const [picked, setPicked] = useState(role?.account);
  const account = (expiry.accounts.find(({ id }) => id === picked) ?? expiry.accounts[0])?.id;
  if (expiry.underlying.halted || account === undefined) return <Note>{t("role.noDecisions")}</Note>;
  return (
    <Stack>
      <Note>{t("role.lead")}</Note>
      <PartySelect
        label={t("role.who")}
        accounts={expiry.accounts}
        names={names}
        value={account}
        onChange={setPicked}
      />
      <Row>
        <Button variant="primary" icon={Drama} onClick={() => onPickRole(account)}>
          {t("role.start")}
        </Button>
        {role && <Button onClick={() => onPickRole(undefined)}>{t("role.stop")}</Button>}
      </Row>
    </Stack>
  );
}

interface DecisionPromptProps extends RoleProps {
  account: string;
  decision: Decision;
  onAnswer(choice: DecisionChoice): void;
}

export function DecisionPrompt({ account, decision, onAnswer, ...props }: DecisionPromptProps): ReactNode {
  const { t } = useTranslation("expiry");
  const decisionText = useDecisionText(props);
  const id = useId();
  const box = useScrollIntoView<HTMLFieldSetElement>();
  return (
    <fieldset ref={box} className={styles.question} aria-labelledby={id}>
      <p id={id} role="alert">
        <strong>{t("role.turn", { name: props.names.party(account) })}</strong>{" "}
        {decisionText.question(decision)}
      </p>
      <Row>
        {decision.choices.map((choice) => (
          <Button key={choice} onClick={() => onAnswer(choice)}>
            {decisionText.choice(decision, choice)}
          </Button>
        ))}
      </Row>
    </fieldset>
  );
}

/** The result that each alternative choice would have given. */
export function AlternativeOutcomes({
  role,
  onRetry,
  ...props
}: RoleProps & { role: PlayedRole; onRetry(): void }): ReactNode {
  const { t } = useTranslation("expiry");
  const decisionText = useDecisionText(props);
  const decisions = useMemo(
    () => alternativesOf(props.expiry, role.account, role.answers),
    [props.expiry, role],
  );
  return (
    <Stack ref={useScrollIntoView<HTMLDivElement>()} gap={2} className={styles.alternatives}>
      <p className={styles.heading}>{t("role.hindsight")}</p>
      <div className={styles.decisions}>
        {decisions.map(({ decision, alternatives }) => (
          <div key={decision.id}>
            <Note>{decisionText.question(decision)}</Note>
            <dl>
              {alternatives.map(({ choice, chosen, value }) => (
                <StatementRow
                  key={choice}
                  label={
                    chosen
                      ? t("role.chosen", { choice: decisionText.choice(decision, choice) })
                      : decisionText.choice(decision, choice)
                  }
                  term={value}
                  chosen={chosen}
                >
                  <Money value={value.value} signed />
                </StatementRow>
              ))}
            </dl>
          </div>
        ))}
      </div>
      <Note>{t(decisions.length > 0 ? "role.measure" : "role.noDecisions")}</Note>
      <div>
        <Button icon={RotateCcw} onClick={onRetry}>
          {t("role.retry")}
        </Button>
      </div>
    </Stack>
  );
}
