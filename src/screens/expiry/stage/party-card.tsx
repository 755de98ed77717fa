import type { MotionValue } from "motion/react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type ClearingStep, contractsOn, type RequestLine } from "../../../engine/clearing/index.ts";
import { type Decimal, dec, type Numeric, ZERO } from "../../../engine/core/index.ts";
import type { Asset, Balances } from "../../../engine/ledger/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { CountUp } from "../../../ui/player/count-up.tsx";
import type { ScenarioNames } from "../names.ts";
import { countUpInterval, type TokenMovement } from "./movements.ts";
import styles from "./party-card.module.css";
import type { PartySlot } from "./party-slots.ts";
import { ICONS, toneOf } from "./token.tsx";

const MAX_SERIES_ROWS = 4;

interface PartyCardProps {
  slot: PartySlot;
  step: ClearingStep;
  before: Balances;
  after: Balances;
  /** The party's latest requests, by series. */
  requests: ReadonlyMap<string, RequestLine[]>;
  movements: readonly TokenMovement[];
  progress: MotionValue<number>;
  names: ScenarioNames;
  /** Why the step's requests are refused. */
  reason?: string;
  /** On IME a request has no kind. */
  intoFutures: boolean;
  followed: boolean;
}

/** A badge with the party's request, or with its refusal or default in this step. */
function Tag({ slot, step, requests, movements, reason, intoFutures }: PartyCardProps): ReactNode {
  const { t } = useTranslation("expiry");
  const failure = movements.find(
    (movement) => movement.slot === slot.key && ["refused", "failed"].includes(movement.kind),
  );
  if (failure)
    return (
      <span className={classNames(styles.tag, toneOf(failure.kind))}>{reason ?? t("stage.default")}</span>
    );
  // A group has no badge, since its members' requests may differ.
  if (slot.accounts.length > 1) return null;
  const lines = step.series === undefined ? [...requests.values()].flat() : (requests.get(step.series) ?? []);
  const choices = new Set(
    lines.map(({ side, settlement }) => {
      if (side === "short") return settlement === "physical" ? settlement : "agrees";
      return intoFutures && settlement !== "cash" ? "exercise" : settlement;
    }),
  );
  const [choice] = choices;
  if (!choice) return null;
  return (
    <span className={classNames(styles.tag, toneOf("request"))}>
      {t(`stage.choice.${choices.size > 1 ? "several" : choice}`)}
    </span>
  );
}

/** A party's available funds, if the scenario limits them. */
function AvailableFunds({ slot: { funds }, names, intoFutures }: PartyCardProps): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const { cash, shares, futures } = funds ?? {};
  const held = (["near", "far"] as const).filter((month) => futures?.[month]);
  const items = [
    ...(cash === undefined ? [] : [names.quantity("cash", cash)]),
    ...(shares === undefined || intoFutures ? [] : [names.quantity("shares", shares)]),
    ...held.map((month) =>
      t(`stage.held.${month}`, { held: format.number(futures?.[month] ?? 0, { signed: true }) }),
    ),
  ];
  return (
    items.length > 0 && <p className={styles.funds}>{t("stage.funds", { funds: format.list(items) })}</p>
  );
}

export function PartyCard(props: PartyCardProps): ReactNode {
  const { slot, step, before, after, movements, progress, names, followed } = props;
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const movement = movements.find((one) => one.slot === slot.key);
  const [only] = slot.accounts;

  function row(
    key: string,
    what: Asset,
    label: string,
    read: (balances: Balances) => Numeric,
    dim = false,
  ): ReactNode {
    const [from, to] = [dec(read(before)), dec(read(after))];
    const Icon = ICONS[what];
    const moving = movements.find((one) => one.slot === slot.key && one.what === what);
    const write = (value: Decimal): string =>
      (what === "cash" ? format.amount : format.number)(value, { signed: true });
    return (
      <div
        key={key}
        className={classNames(
          styles.row,
          !from.eq(to) && styles.changed,
          dim && styles.dim,
          toneOf(moving?.kind ?? what),
        )}
      >
        <dt>
          {what !== "contracts" && <Icon size="1.1em" aria-hidden />}
          <span>{label}</span>
        </dt>
        <dd data-balance={key}>
          {from.eq(to) ? (
            write(to)
          ) : (
            <CountUp
              progress={progress}
              from={from}
              to={to}
              during={countUpInterval(movements, slot.key, what)}
            >
              {write}
            </CountUp>
          )}
        </dd>
      </div>
    );
  }

  return (
    <li
      data-party-card
      className={classNames(
        styles.card,
        movement && styles.active,
        movement && toneOf(movement.kind),
        followed && styles.followed,
      )}
    >
      <div className={styles.head}>
        <bdi className={styles.name}>
          {slot.accounts.length > 1 || only === undefined
            ? t("stage.others", { count: slot.accounts.length })
            : names.party(only)}
        </bdi>
        <Tag {...props} />
      </div>
      {slot.series.length + slot.balances.length === 0 ? (
        <p className={styles.funds}>{t("stage.flat")}</p>
      ) : (
        <dl>
          {slot.series.length > MAX_SERIES_ROWS
            ? [
                row("long", "contracts", t("stage.allLong"), (balances) => contractsOn(balances, "long")),
                row("short", "contracts", t("stage.allShort"), (balances) => contractsOn(balances, "short")),
              ]
            : slot.series.map((id) =>
                row(
                  `series:${id}`,
                  "contracts",
                  names.series(id),
                  ({ contracts }) => contracts.get(id) ?? ZERO,
                  step.series !== undefined && step.series !== id,
                ),
              )}
          {slot.balances.map((what) =>
            row(
              what,
              what,
              what === "cash" ? format.unitName : t(`stage.${what}`),
              (balances) => balances[what],
            ),
          )}
        </dl>
      )}
      <AvailableFunds {...props} />
    </li>
  );
}
