import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { type MatchedTrade, proRataTie, quota } from "../../../engine/clearing/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { eased, phase } from "../../../ui/player/phase.ts";
import { MAX_ROWS, MeterRow } from "./meter-row.tsx";
import { type AllocationFigureProps, shownIf } from "./panel-props.ts";
import styles from "./panels.module.css";

/** The share of the bar that has room for a name, and for a figure. */
const NAMED_FROM = 0.22;
const NUMBERED_FROM = 0.08;
/** A tie is explained once the whole parts are given out, and before the leftovers are. */
const TIE_FROM = 0.55;

/** Pro-rata allocation: each party gets the whole part of its quota, and the largest remainders get the rest. */
export function ProRataBar({
  step,
  now,
  names,
  trades,
}: AllocationFigureProps & { trades: readonly MatchedTrade[] }): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const rows = useMemo(
    () =>
      step.lines.slice(0, MAX_ROWS).map((line) => {
        const { whole, remainder } = quota(step.contracts, line.weight, step.pool);
        const [part, share] = [remainder / step.pool, line.weight / step.pool];
        const name = names.party(line.account);
        const words = {
          name,
          share: (
            <>
              {share > NAMED_FROM && <bdi>{name}</bdi>}{" "}
              {share > NUMBERED_FROM && format.percent(share, { decimals: 0 })}
            </>
          ),
          quota: t("panel.quota", { quota: whole + part }),
          spare: t("panel.roundedUp"),
        };
        return { ...line, whole, part, words };
      }),
    [step, names, format, t],
  );
  const tieText = useMemo(() => {
    const tie = proRataTie(step, trades);
    if (!tie) return undefined;
    const { remainder, earlier, later } = tie;
    const party = ({ account }: { account: string }): string => format.name(names.party(account));
    const withTrade = (tied: (typeof earlier)[number]): string =>
      t("panel.tie.party", { name: party(tied), number: tied.firstTrade + 1 });
    return t("panel.tie.text", {
      count: earlier.length,
      remainder,
      tied: names.some([...earlier, ...later], party),
      earlier: names.some(earlier, withTrade),
      later: names.some(later, withTrade),
    });
  }, [step, trades, names, format, t]);
  const roundedUp = rows.filter(({ count, whole }) => count > whole).sort((a, b) => b.part - a.part);
  const scale = Math.max(...rows.map(({ weight }) => weight));
  const hidden = step.pool - rows.reduce((sum, { weight }) => sum + weight, 0);
  const [cut, fillProgress, cleared] = [
    eased(phase(now, 0.05, 0.25)),
    eased(phase(now, 0.25, 0.55)),
    phase(now, 0.9, 1),
  ];
  const remainderProgress = (row: (typeof rows)[number]): number => {
    const turn = roundedUp.indexOf(row);
    return turn < 0
      ? 0
      : eased(
          phase(now, 0.62 + (0.28 * turn) / roundedUp.length, 0.62 + (0.28 * (turn + 1)) / roundedUp.length),
        );
  };

  return (
    <>
      <div className={styles.shares} style={{ gap: `${cut * 0.35}em` }} aria-hidden>
        {rows.map(({ account, weight, words }) => (
          <span key={account} style={{ flexGrow: weight / step.pool, borderRadius: `${cut * 0.4}em` }}>
            <span style={shownIf(cut > 0.5)}>{words.share}</span>
          </span>
        ))}
        {hidden > 0 && <span style={{ flexGrow: hidden / step.pool, borderRadius: `${cut * 0.4}em` }} />}
      </div>
      <ul className={styles.rows}>
        {rows.map((row) => {
          const { account, weight, whole, part, count, words } = row;
          const extra = (count - whole) * remainderProgress(row);
          const exact = (whole + part) * fillProgress;
          return (
            <MeterRow
              key={account}
              name={<bdi>{words.name}</bdi>}
              length={weight}
              scale={scale}
              filled={Math.min(exact, whole) + extra}
              pending={Math.max(0, exact - whole - extra) * (1 - cleared)}
              current={remainderProgress(row) > 0 && remainderProgress(row) < 1}
              note={
                <span style={shownIf(fillProgress > 0)}>
                  {words.quota}
                  {count > whole && (
                    <span
                      className={styles.spare}
                      style={{
                        ...shownIf(remainderProgress(row) > 0),
                        transform: `translateY(${(remainderProgress(row) - 1) * 3}em)`,
                      }}
                    >
                      {words.spare}
                    </span>
                  )}
                </span>
              }
              count={remainderProgress(row) === 1 ? count : Math.min(whole, Math.floor(exact))}
            />
          );
        })}
      </ul>
      {tieText && (
        <p data-tie className={styles.tie} style={shownIf(now >= TIE_FROM)}>
          {tieText}
        </p>
      )}
    </>
  );
}
