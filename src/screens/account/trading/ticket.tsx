import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import {
  type AccountSnapshot,
  type Listing,
  listedMonths,
  listingsIn,
  type Order,
  simulatedClose,
  tryAction,
} from "../../../engine/account/index.ts";
import { type Amount, sideOf } from "../../../engine/core/index.ts";
import { type Instrument, nearestStrike, quotedPer } from "../../../engine/instruments/index.ts";
import { applyTrade, closedResult, heldIn, isOption, type Trade } from "../../../engine/portfolio/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Segmented } from "../../../ui/controls/segmented.tsx";
import { Select } from "../../../ui/controls/select.tsx";
import { AmountField, CountField } from "../../../ui/fields/fields.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { FieldGrid, Note, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Table } from "../../../ui/layout/table.tsx";
import { Money, MoneyCell } from "../../../ui/money.tsx";
import { Refusal, useRefusal } from "../../../ui/use-refusal.tsx";
import { useNames } from "../names.ts";
import { useRun } from "../use-run.ts";
import styles from "./trading.module.css";

/** A listing within its month, so that a change of month keeps the strike. */
const keyOf = ({ strike, size }: Listing): string => [strike, size].join();

function Preview({ instrument, after }: { instrument: Instrument; after: AccountSnapshot }): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const both = [useRun().now.after, after];
  return (
    <Table
      caption={t("ticket.preview")}
      hideCaption
      columns={[t("ticket.preview"), t("ticket.now"), t("ticket.after")]}
    >
      <tr>
        <th scope="row">{t("ticket.net")}</th>
        {both.map((snapshot, index) => (
          <td key={index}>{format.number(heldIn(snapshot.positions, instrument), { signed: true })}</td>
        ))}
      </tr>
      {(["cash", "posted"] as const).map((balance) => (
        <tr key={balance}>
          <th scope="row">{t(`statement.${balance}`, { unit: format.unitName })}</th>
          {both.map((snapshot, index) => (
            <MoneyCell key={index} value={snapshot[balance]} />
          ))}
        </tr>
      ))}
    </Table>
  );
}

/** What a trade would realise, and whether it would reverse the position. Nothing for one that only opens. */
function ClosingNotice({ trade, after }: { trade: Trade; after: AccountSnapshot }): ReactNode {
  const { t } = useTranslation(["account", "common"]);
  const names = useNames();
  const { rules, now } = useRun();
  const { instrument } = trade;
  const { closed } = applyTrade(rules, now.after.positions, trade);
  if (!closed) return null;
  const left = heldIn(after.positions, instrument);
  return (
    <Notice>
      {trade.count > Math.abs(closed.count) && (
        <p>
          <b>{t(`ticket.reverses.${sideOf(left)}`, { quantity: names.quantity(instrument, left) })}</b>
        </p>
      )}
      <p>
        {t("ticket.realises", { quantity: names.quantity(instrument, closed.count) })}{" "}
        <Money value={closedResult(rules, closed).value} signed decimals={0} />
      </p>
    </Notice>
  );
}

function Deposit(): ReactNode {
  const { t } = useTranslation("account");
  const { run, now, act } = useRun();
  const [amount, setAmount] = useState<Amount>(run.cash === "0" ? "1000000" : run.cash);
  const [refusal, tryTo] = useRefusal();
  return (
    <Stack gap={2}>
      <AmountField
        label={t("ticket.depositAmount")}
        value={amount}
        onChange={setAmount}
        hint={t("ticket.free", { cash: now.after.cash })}
      />
      <Button onClick={() => tryTo(() => act({ kind: "deposit", amount }))}>
        {t("ticket.depositNow", { amount })}
      </Button>
      {refusal}
    </Stack>
  );
}

/** An order, checked as it is filled in: it shows what it would do, or the rule that refuses it. */
export function Ticket({ first, onPlaced }: { first?: Order; onPlaced(): void }): ReactNode {
  const { t } = useTranslation(["account", "common"]);
  const format = useFormat();
  const names = useNames();
  const { run, rules, simulation, now, today, act } = useRun();
  const [refusal, tryTo] = useRefusal();
  const named = first && isOption(first) ? first.instrument : undefined;
  const [type, setType] = useState(first?.instrument.type ?? "call");
  const [side, setSide] = useState(first?.side ?? "short");
  const [count, setCount] = useState(first?.count ?? 1);
  const [price, setPrice] = useState<Amount>();
  const [chosen, setChosen] = useState(named ? keyOf(named) : "");
  const [month, setMonth] = useState(named?.expiry ?? run.expiry);

  const months = listedMonths(run, today.board);
  const board = listingsIn(run, today.board, month);

  const middle = nearestStrike(
    board.map(({ strike }) => strike),
    today.price,
  );
  const listing = (board.find((one) => keyOf(one) === chosen) ??
    board.find(({ strike }) => strike === middle)) as Listing;
  const instrument: Instrument =
    type === "underlying"
      ? { type }
      : { type, strike: listing.strike, size: listing.size, expiry: listing.expiry };
  const close = instrument.type === "underlying" ? today.price : simulatedClose(run, today, instrument);
  const order = { kind: "order", instrument, side, count, ...(price && { price }) } as const;
  const { value, error } = tryAction(run, simulation, now, { ...order, date: today.date });
  const { tradedInContracts } = rules.underlying;
  const inShares = type === "underlying" && !tradedInContracts;

  const nameOf = ({ strike, size }: Listing): string =>
    [format.money(strike), size !== rules.contract.size.value && t("trading.size", { size })]
      .filter(Boolean)
      .join(t("comma"));

  return (
    <Stack>
      <Segmented
        label={t("ticket.instrument")}
        hideLabel
        value={type}
        choices={(["call", "put", "underlying"] as const).map((value) => ({
          value,
          label: t(`common:instrument.${value === "underlying" ? rules.underlying.name : value}`),
        }))}
        onChange={(next) => {
          // The count starts at one contract, or at one contract's shares.
          if (!tradedInContracts && (next === "underlying") !== inShares)
            setCount(inShares ? 1 : listing.size);
          setType(next);
          setPrice(undefined);
        }}
      />
      <FieldGrid>
        <Segmented
          label={t("ticket.side")}
          value={side}
          choices={(["long", "short"] as const).map((value) => ({ value, label: t(`ticket.${value}`) }))}
          onChange={setSide}
        />
        {type !== "underlying" && months.length > 1 && (
          <Select
            label={t("ticket.month")}
            value={month}
            choices={months.map((value) => ({ value, label: format.date(value) }))}
            onChange={(next) => {
              setMonth(next);
              setPrice(undefined);
            }}
          />
        )}
        {type !== "underlying" && (
          <Select
            label={t(names.perGram ? "ticket.strikePerGram" : "ticket.strike")}
            value={keyOf(listing)}
            choices={board.map((one) => ({ value: keyOf(one), label: nameOf(one) }))}
            onChange={(next) => {
              setChosen(next);
              setPrice(undefined);
            }}
          />
        )}
        <CountField
          label={t(inShares ? "ticket.shares" : "ticket.contracts")}
          value={count}
          onChange={setCount}
        />
        <AmountField
          label={t(`ticket.price.${type === "underlying" ? "underlying" : quotedPer(rules)}`)}
          value={price}
          placeholder={format.amount(close)}
          hint={
            type === "underlying"
              ? t("trading.close", { close: names.price(close) })
              : t("trading.modelClose", { close })
          }
          onChange={setPrice}
          onClear={() => setPrice(undefined)}
        />
      </FieldGrid>
      <div className={styles.verdict}>
        {error ? (
          <Refusal error={error} />
        ) : (
          <>
            <ClosingNotice trade={{ instrument, side, count, price: price ?? close }} after={value.after} />
            <Preview instrument={instrument} after={value.after} />
          </>
        )}
      </div>
      {run.actions.some(({ date }) => date > today.date) && <Note>{t("ticket.forks")}</Note>}
      {refusal}
      <Button
        variant="primary"
        disabled={!!error}
        onClick={() =>
          tryTo(() => {
            act(order);
            onPlaced();
          })
        }
      >
        {t(`ticket.send.${side}`)}
      </Button>
      <Disclosure title={t("ticket.deposit")}>
        <Deposit />
      </Disclosure>
    </Stack>
  );
}
