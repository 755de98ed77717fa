import type { MotionValue } from "motion/react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import {
  blockedAfter,
  type ClearingStep,
  contractsOn,
  MARGIN_KINDS,
  type MarginHistory,
  type RequestLine,
} from "../../../engine/clearing/index.ts";
import { type Decimal, dec, type Numeric, sideOf, ZERO } from "../../../engine/core/index.ts";
import type { Asset, Balances } from "../../../engine/ledger/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { CountUp } from "../../../ui/player/count-up.tsx";
import type { ScenarioNames } from "../names.ts";
import { countUpInterval, isMarginToken, type TokenKind, type TokenMovement } from "./movements.ts";
import styles from "./party-card.module.css";
import type { PartySlot } from "./party-slots.ts";
import { ICONS, toneOf } from "./token.tsx";

const MAX_SERIES_ROWS = 4;

interface PartyCardProps {
  slot: PartySlot;
  step: ClearingStep;
  index: number;
  margin?: MarginHistory;
  /** The lanes have no room for amounts, so the card shows what the step moves. */
  showsAmounts: boolean;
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

/** A badge with the party's refusal or default in this step, or else what it gives or gets, or its request. */
function Tag(props: PartyCardProps): ReactNode {
  const { slot, step, before, requests, movements, reason, intoFutures, showsAmounts } = props;
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const failure = movements.find(
    (movement) => movement.slot === slot.key && ["refused", "failed"].includes(movement.kind),
  );
  if (failure)
    return (
      <span className={classNames(styles.tag, toneOf(failure.kind))}>{reason ?? t("stage.default")}</span>
    );
  const moved = movements.find(
    (one) => one.slot === slot.key && one.kind !== "request" && !isMarginToken(one),
  );
  if (moved && showsAmounts && step.kind !== "positions" && step.kind !== "cover") {
    const Icon = ICONS[moved.kind];
    // A lapse closes the position, whichever side it is on.
    const lapsed = moved.kind === "lapsed";
    const change = moved.route === "out" || lapsed ? moved.amount : moved.amount.neg();
    return (
      <span data-change className={classNames(styles.tag, toneOf(moved.kind))}>
        {moved.what !== "cash" && <Icon size="1.1em" aria-hidden />}
        {(moved.what === "cash" ? format.amount : format.number)(change, { signed: !lapsed })}
      </span>
    );
  }
  // A group has no badge, since its members' requests may differ.
  if (slot.accounts.length > 1) return null;
  // A request is shown only while its contracts are open.
  const lines = [...requests]
    .filter(([id]) => (step.series ?? id) === id && !(before.contracts.get(id) ?? ZERO).isZero())
    .flatMap(([, own]) => own);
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
      t(`stage.held.${month}.${sideOf(futures?.[month] ?? 0)}`, { count: Math.abs(futures?.[month] ?? 0) }),
    ),
  ];
  return (
    items.length > 0 && <p className={styles.funds}>{t("stage.funds", { funds: format.list(items) })}</p>
  );
}

interface BalanceRowProps {
  /** Names the row in the markup. */
  id: string;
  label: string;
  kind: TokenKind;
  from: Numeric;
  to: Numeric;
  /** The token that changes the balance in this step. */
  movement?: TokenMovement;
  progress: MotionValue<number>;
  dim?: boolean;
}

function BalanceRow({ id, label, kind, from, to, movement, progress, dim }: BalanceRowProps): ReactNode {
  const format = useFormat();
  const Icon = ICONS[kind];
  const changed = !dec(from).eq(to);
  const write = (value: Decimal): string =>
    kind === "margin"
      ? format.amount(value, { decimals: 0 })
      : (kind === "cash" ? format.amount : format.number)(value, { signed: true });
  return (
    <div
      className={classNames(
        styles.row,
        changed && styles.changed,
        dim && styles.dim,
        kind === "margin" && styles.margin,
        toneOf(movement?.kind ?? kind),
      )}
    >
      <dt>
        {kind !== "contracts" && <Icon size="1.1em" aria-hidden />}
        <span>{label}</span>
      </dt>
      <dd data-balance={id}>
        {changed ? (
          <CountUp progress={progress} from={from} to={to} during={countUpInterval(movement)}>
            {write}
          </CountUp>
        ) : (
          write(dec(to))
        )}
      </dd>
    </div>
  );
}

export function PartyCard(props: PartyCardProps): ReactNode {
  const { slot, step, index, before, after, margin, movements, progress, names, followed } = props;
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const own = movements.filter((one) => one.slot === slot.key);
  const [movement] = own;
  const [only] = slot.accounts;
  const marginKinds = MARGIN_KINDS.filter((kind) => margin?.[kind].length);

  const row = (
    id: string,
    kind: Asset,
    label: string,
    read: (balances: Balances) => Numeric,
    dim = false,
  ): ReactNode => (
    <BalanceRow
      key={id}
      {...{ id, kind, label, progress, dim }}
      from={read(before)}
      to={read(after)}
      movement={own.find((one) => one.what === kind && !isMarginToken(one))}
    />
  );

  return (
    <li
      data-party-card={slot.key}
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
      {slot.series.length + slot.balances.length + marginKinds.length === 0 ? (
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
            row(what, what, what === "cash" ? format.unitName : t(`stage.${what}`), (balances) =>
              what === "futures" ? balances.futures + slot.openingFutures : balances[what],
            ),
          )}
          {margin &&
            marginKinds.map((kind) => (
              <BalanceRow
                key={kind}
                id={`margin:${kind}`}
                kind="margin"
                label={t(`stage.margin.${props.intoFutures ? kind : "only"}`)}
                from={blockedAfter(margin, kind, index)}
                to={blockedAfter(margin, kind, index + 1)}
                movement={own.find(isMarginToken)}
                progress={progress}
              />
            ))}
        </dl>
      )}
      <AvailableFunds {...props} />
    </li>
  );
}
