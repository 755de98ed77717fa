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
import { rulesOf } from "../../../engine/rules/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import { Money } from "../../../ui/money.tsx";
import { useAttention } from "../../../ui/player/attention.ts";
import type { Names } from "../names.ts";
import styles from "./desk.module.css";
import { PartySelect } from "./party-select.tsx";
import { SumLine } from "./sum-line.tsx";

/** A party whose decisions are in the user's hands. */
export interface Role {
  account: string;
  answers: DecisionAnswers;
}

interface RoleProps {
  expiry: ExpiryScenario;
  names: Names;
}

/** A decision and its choices in words. On IME, delivery is into futures. */
function useWording({ expiry, names }: RoleProps): {
  question(decision: Decision): string;
  choice(decision: Decision, choice: DecisionChoice): string;
} {
  const { t } = useTranslation("expiry");
  const { underlying: market, expiry: rules } = rulesOf(expiry);
  return {
    question({ kind, day, series, contracts = 0 }) {
      const key =
        kind === "funding" ? (`funding-${market}` as const) : kind === "request" && day < 0 ? "cash" : kind;
      return t(`role.question.${key}`, {
        series: names.series(series?.id),
        contracts: names.quantity("contracts", contracts),
      });
    },
    choice({ day }, choice) {
      if (choice === "cash" && day < 0) return t("role.choice.cashDay");
      if (choice === "physical" && rules.procedure.value === "one-day") return t("settlement.physical");
      return t(`role.choice.${choice === "physical" && market === "futures" ? "exercise" : choice}`);
    },
  };
}

interface CastingProps extends RoleProps {
  role?: Role;
  onCast(account: string | undefined): void;
}

export function Casting({ expiry, names, role, onCast }: CastingProps): ReactNode {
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
        <Button variant="primary" icon={Drama} onClick={() => onCast(account)}>
          {t("role.start")}
        </Button>
        {role && <Button onClick={() => onCast(undefined)}>{t("role.stop")}</Button>}
      </Row>
    </Stack>
  );
}

interface QuestionProps extends RoleProps {
  account: string;
  decision: Decision;
  onAnswer(choice: DecisionChoice): void;
}

export function Question({ account, decision, onAnswer, ...props }: QuestionProps): ReactNode {
  const { t } = useTranslation("expiry");
  const wording = useWording(props);
  const id = useId();
  const box = useAttention<HTMLFieldSetElement>();
  return (
    <fieldset ref={box} className={styles.question} aria-labelledby={id}>
      <p id={id} role="alert">
        <strong>{t("role.turn", { name: props.names.party(account) })}</strong> {wording.question(decision)}
      </p>
      <Row>
        {decision.choices.map((choice) => (
          <Button key={choice} onClick={() => onAnswer(choice)}>
            {wording.choice(decision, choice)}
          </Button>
        ))}
      </Row>
    </fieldset>
  );
}

/** What each of the other choices would have brought. */
export function Hindsight({
  role,
  onRetry,
  ...props
}: RoleProps & { role: Role; onRetry(): void }): ReactNode {
  const { t } = useTranslation("expiry");
  const wording = useWording(props);
  const decisions = useMemo(
    () => alternativesOf(props.expiry, role.account, role.answers),
    [props.expiry, role],
  );
  return (
    <Stack ref={useAttention<HTMLDivElement>()} gap={2} className={styles.hindsight}>
      <p className={styles.heading}>{t("role.hindsight")}</p>
      <div className={styles.decisions}>
        {decisions.map(({ decision, alternatives }) => (
          <div key={decision.id}>
            <Note>{wording.question(decision)}</Note>
            <dl>
              {alternatives.map(({ choice, chosen, value }) => (
                <SumLine
                  key={choice}
                  label={
                    chosen
                      ? t("role.chosen", { choice: wording.choice(decision, choice) })
                      : wording.choice(decision, choice)
                  }
                  term={value}
                  chosen={chosen}
                >
                  <Money value={value.value} signed />
                </SumLine>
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
