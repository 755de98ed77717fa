import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import {
  type AccountSnapshot,
  heldIn,
  type Instrument,
  type Listing,
  type Order,
  simulatedClose,
  tryAction,
} from "../../../engine/account/index.ts";
import type { Amount } from "../../../engine/core/index.ts";
import { nearestStrike } from "../../../engine/instruments/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Segmented } from "../../../ui/controls/segmented.tsx";
import { Select } from "../../../ui/controls/select.tsx";
import { AmountField, CountField } from "../../../ui/fields/fields.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { FieldGrid, Note, Stack } from "../../../ui/layout/layout.tsx";
import { Table } from "../../../ui/layout/table.tsx";
import { Money } from "../../../ui/money.tsx";
import { Refusal, useRefusal } from "../use-refusal.tsx";
import { useRun } from "../use-run.ts";
import styles from "./trading.module.css";

const keyOf = ({ strike, size, expiry }: Listing): string => [strike, size, expiry].join();

function Preview({ instrument, after }: { instrument: Instrument; after: AccountSnapshot }): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const both = [useRun().now.after, after].map((standing, index) => ({ standing, index }));
  return (
    <Table
      caption={t("ticket.preview")}
      hideCaption
      columns={[t("ticket.preview"), t("ticket.now"), t("ticket.after")]}
    >
      <tr>
        <th scope="row">{t("ticket.net")}</th>
        {both.map(({ standing, index }) => (
          <td key={index}>{format.number(heldIn(standing, instrument), { signed: true })}</td>
        ))}
      </tr>
      {(["cash", "posted"] as const).map((balance) => (
        <tr key={balance}>
          <th scope="row">{t(`statement.${balance}`, { unit: format.unitName })}</th>
          {both.map(({ standing, index }) => (
            <td key={index}>
              <Money value={standing[balance]} bare />
            </td>
          ))}
        </tr>
      ))}
    </Table>
  );
}

function Deposit(): ReactNode {
  const { t } = useTranslation("account");
  const { run, now, act } = useRun();
  const [amount, setAmount] = useState(run.cash === "0" ? "1000000" : run.cash);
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
  const { run, rules, life, now, today, act } = useRun();
  const [refusal, tryTo] = useRefusal();
  const { board } = today;
  const [type, setType] = useState(first?.type ?? "call");
  const [side, setSide] = useState(first?.side ?? "sell");
  const [count, setCount] = useState(first?.count ?? 1);
  const [price, setPrice] = useState<Amount>();
  const [chosen, setChosen] = useState(first && first.type !== "underlying" ? keyOf(first) : "");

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
  const order = { kind: "order", ...instrument, side, count, ...(price && { price }) } as const;
  const { value, error } = tryAction(run, life, now, { ...order, date: today.date });
  const inShares = type === "underlying" && rules.underlying === "shares";

  const nameOf = ({ strike, size, expiry }: Listing): string =>
    [
      format.money(strike),
      size !== rules.contract.size.value && t("trading.size", { size }),
      expiry !== run.expiry && format.date(expiry),
    ]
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
          label: t(`common:instrument.${value === "underlying" ? rules.underlying : value}`),
        }))}
        onChange={(next) => {
          // Shares are traded by the contract's worth, and contracts one at a time.
          if (rules.underlying === "shares" && (next === "underlying") !== inShares)
            setCount(inShares ? 1 : listing.size);
          setType(next);
          setPrice(undefined);
        }}
      />
      <FieldGrid>
        <Segmented
          label={t("ticket.side")}
          value={side}
          choices={(["buy", "sell"] as const).map((value) => ({ value, label: t(`ticket.${value}`) }))}
          onChange={(next) => setSide(next)}
        />
        {type !== "underlying" && (
          <Select
            label={t("ticket.strike")}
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
          label={t(`ticket.price.${type === "underlying" ? "underlying" : rules.contract.premiumPer.value}`)}
          value={price}
          placeholder={format.amount(close)}
          hint={t(type === "underlying" ? "trading.close" : "trading.modelClose", { close })}
          onChange={setPrice}
          onClear={() => setPrice(undefined)}
        />
      </FieldGrid>
      <div className={styles.verdict}>
        {error ? <Refusal error={error} /> : <Preview instrument={instrument} after={value.after} />}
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
