import { call, type Preset, put, underlying } from "./preset.ts";

/** The builder's one-tap starts. The rest of the catalogue loads on request. */
export const STARTS = [
  { id: "long-call", legs: [call(1)], rungs: [0] },
  { id: "short-call", legs: [call(-1)], rungs: [0] },
  { id: "long-put", legs: [put(1)], rungs: [0] },
  { id: "short-put", legs: [put(-1)], rungs: [0] },
  { id: "long-straddle", legs: [call(1), put(1)], rungs: [0] },
  { id: "short-straddle", legs: [call(-1), put(-1)], rungs: [0] },
  { id: "long-strangle", legs: [put(1, 0), call(1, 1)], rungs: [-0.6, 0.6] },
  { id: "short-strangle", legs: [put(-1, 0), call(-1, 1)], rungs: [-0.6, 0.6] },
  { id: "covered-call", legs: [underlying(1), call(-1)], rungs: [0.6] },
  { id: "protective-put", legs: [underlying(1), put(1)], rungs: [-0.2] },
  { id: "bull-call-spread", legs: [call(1, 0), call(-1, 1)], rungs: [-0.2, 0.8] },
  { id: "bear-call-spread", legs: [call(-1, 0), call(1, 1)], rungs: [0.2, 1.2] },
  { id: "bull-put-spread", legs: [put(1, 0), put(-1, 1)], rungs: [-1.2, -0.2] },
  { id: "bear-put-spread", legs: [put(-1, 0), put(1, 1)], rungs: [-0.8, 0.2] },
] as const satisfies readonly Preset[];

export type StartId = (typeof STARTS)[number]["id"];

export function startNamed(id: StartId): Preset {
  return STARTS.find((start) => start.id === id) as Preset;
}
