import { create } from "zustand";
import type { Strategy } from "../../../../engine/strategies/index.ts";

export const PIN_NUMBERS = [1, 2, 3];

export interface Pin {
  /** Names it on the chart and in the table, and stays when another is removed. */
  number: number;
  strategy: Strategy;
}

/** They outlast the builder, so that a position from another screen can be set against them. */
export const usePins = create<readonly Pin[]>(() => []);

export function pin(strategy: Strategy): void {
  const pins = usePins.getState();
  const number = PIN_NUMBERS.find((free) => pins.every((taken) => taken.number !== free));
  if (number) usePins.setState([...pins, { number, strategy }], true);
}

export function unpin(number: number): void {
  usePins.setState((pins) => pins.filter((other) => other.number !== number), true);
}

/** Another underlying's prices mean nothing on this one's chart. */
export function sharesAxis(one: Strategy, other: Strategy): boolean {
  return one.market.underlying.name === other.market.underlying.name;
}
