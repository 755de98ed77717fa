import type { MotionValue } from "motion/react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type Asset, type ClearingStep, contractsOn, type Standing } from "../../../engine/clearing/index.ts";
import { type Decimal, dec, type Numeric, ZERO } from "../../../engine/core/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { CountUp } from "../../../ui/player/count-up.tsx";
import type { Names } from "../names.ts";
import { countingTime, type Flight } from "./flights.ts";
import styles from "./party-card.module.css";
import type { Seat } from "./seating.ts";
import { ICONS, toneOf } from "./token.tsx";

const MOST_SERIES_ROWS = 4;

interface PartyCardProps {
  seat: Seat;
  step: ClearingStep;
  before: Standing;
  after: Standing;
  flights: readonly Flight[];
  progress: MotionValue<number>;
  names: Names;
  /** Why the step's requests are refused. */
  reason?: string;
  /** On IME a request has no kind. */
  intoFutures: boolean;
  followed: boolean;
}

/** What a party chose, or what has just been refused it. */
function Tag({ seat, step, after, flights, reason, intoFutures }: PartyCardProps): ReactNode {
  const { t } = useTranslation("expiry");
  const trouble = flights.find(
    (flight) => flight.seat === seat.key && ["refused", "failed"].includes(flight.look),
  );
  if (trouble)
    return (
      <span className={classNames(styles.tag, toneOf(trouble.look))}>{reason ?? t("stage.default")}</span>
    );
  // A group's members chose each their own way.
  if (seat.accounts.length > 1) return null;
  const lines =
    step.series === undefined ? [...after.requests.values()].flat() : (after.requests.get(step.series) ?? []);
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

/** What a party had ready, where the scenario limits it. */
function Funds({ seat: { funds }, names, intoFutures }: PartyCardProps): ReactNode {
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
  const { seat, step, before, after, flights, progress, names, followed } = props;
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const flight = flights.find((one) => one.seat === seat.key);
  const [only] = seat.accounts;

  function row(
    key: string,
    what: Asset,
    label: string,
    read: (standing: Standing) => Numeric,
    dim = false,
  ): ReactNode {
    const [from, to] = [dec(read(before)), dec(read(after))];
    const Icon = ICONS[what];
    const moving = flights.find((one) => one.seat === seat.key && one.what === what);
    const write = (value: Decimal): string =>
      (what === "cash" ? format.amount : format.number)(value, { signed: true });
    return (
      <div
        key={key}
        className={classNames(
          styles.row,
          !from.eq(to) && styles.changed,
          dim && styles.dim,
          toneOf(moving?.look ?? what),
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
            <CountUp progress={progress} from={from} to={to} during={countingTime(flights, seat.key, what)}>
              {write}
            </CountUp>
          )}
        </dd>
      </div>
    );
  }

  return (
    <li
      data-seat
      className={classNames(
        styles.card,
        flight && styles.active,
        flight && toneOf(flight.look),
        followed && styles.followed,
      )}
    >
      <div className={styles.head}>
        <bdi className={styles.name}>
          {seat.accounts.length > 1 || only === undefined
            ? t("stage.others", { count: seat.accounts.length })
            : names.party(only)}
        </bdi>
        <Tag {...props} />
      </div>
      {seat.series.length + seat.balances.length === 0 ? (
        <p className={styles.funds}>{t("stage.flat")}</p>
      ) : (
        <dl>
          {seat.series.length > MOST_SERIES_ROWS
            ? [
                row("long", "contracts", t("stage.allLong"), (standing) => contractsOn(standing, "long")),
                row("short", "contracts", t("stage.allShort"), (standing) => contractsOn(standing, "short")),
              ]
            : seat.series.map((id) =>
                row(
                  `series:${id}`,
                  "contracts",
                  names.series(id),
                  ({ contracts }) => contracts.get(id) ?? ZERO,
                  step.series !== undefined && step.series !== id,
                ),
              )}
          {seat.balances.map((what) =>
            row(
              what,
              what,
              what === "cash" ? format.unitName : t(`stage.${what}`),
              (standing) => standing[what],
            ),
          )}
        </dl>
      )}
      <Funds {...props} />
    </li>
  );
}
