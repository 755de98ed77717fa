import { call, later, type Preset, type PresetLeg, put, underlying } from "./preset.ts";
import { STARTS } from "./starts.ts";

const BODY = [-1, 0, 1];
const RANGE = [-1.5, -0.5, 0.5, 1.5];
const PAIR = [-0.5, 0.5];

// The legs that several presets share, at other strikes or on the other side.
const CALL_BUTTERFLY = [call(1, 0), call(-2, 1), call(1, 2)];
const PUT_BUTTERFLY = [put(1, 0), put(-2, 1), put(1, 2)];
const IRON_BUTTERFLY = [put(1, 0), put(-1, 1), call(-1, 1), call(1, 2)];
const CALL_CONDOR = [call(1, 0), call(-1, 1), call(-1, 2), call(1, 3)];
const PUT_CONDOR = [put(1, 0), put(-1, 1), put(-1, 2), put(1, 3)];
const IRON_CONDOR = [put(1, 0), put(-1, 1), call(-1, 2), call(1, 3)];

const inverse = (legs: readonly PresetLeg[]): PresetLeg[] =>
  legs.map((leg) => ({ ...leg, ratio: -leg.ratio }));

/** Every strategy that has a name. No position matches two of them. */
export const PRESETS = [
  ...STARTS,
  { id: "covered-put", legs: [underlying(-1), put(-1)], rungs: [-0.6] },
  { id: "protective-call", legs: [underlying(-1), call(1)], rungs: [0.2] },
  { id: "collar", legs: [underlying(1), put(1, 0), call(-1, 1)], rungs: [-0.6, 0.6] },
  { id: "reverse-collar", legs: [underlying(-1), put(-1, 0), call(1, 1)], rungs: [-0.6, 0.6] },
  { id: "covered-straddle", legs: [underlying(1), call(-1), put(-1)], rungs: [0] },
  { id: "covered-strangle", legs: [underlying(1), put(-1, 0), call(-1, 1)], rungs: [-0.6, 0.6] },
  { id: "stock-repair", legs: [underlying(1), call(1, 0), call(-2, 1)], rungs: [0, 1] },

  { id: "long-strip", legs: [call(1), put(2)], rungs: [0] },
  { id: "long-strap", legs: [call(2), put(1)], rungs: [0] },
  { id: "short-strip", legs: [call(-1), put(-2)], rungs: [0] },
  { id: "short-strap", legs: [call(-2), put(-1)], rungs: [0] },
  { id: "long-guts", legs: [call(1, 0), put(1, 1)], rungs: [-0.6, 0.6] },
  { id: "short-guts", legs: [call(-1, 0), put(-1, 1)], rungs: [-0.6, 0.6] },

  { id: "long-call-butterfly", legs: CALL_BUTTERFLY, rungs: BODY, wings: "equal" },
  { id: "short-call-butterfly", legs: inverse(CALL_BUTTERFLY), rungs: BODY, wings: "equal" },
  { id: "long-put-butterfly", legs: PUT_BUTTERFLY, rungs: BODY, wings: "equal" },
  { id: "short-put-butterfly", legs: inverse(PUT_BUTTERFLY), rungs: BODY, wings: "equal" },
  { id: "iron-butterfly", legs: IRON_BUTTERFLY, rungs: BODY, wings: "equal" },
  { id: "reverse-iron-butterfly", legs: inverse(IRON_BUTTERFLY), rungs: BODY, wings: "equal" },

  { id: "long-call-condor", legs: CALL_CONDOR, rungs: RANGE, wings: "equal" },
  { id: "short-call-condor", legs: inverse(CALL_CONDOR), rungs: RANGE, wings: "equal" },
  { id: "long-put-condor", legs: PUT_CONDOR, rungs: RANGE, wings: "equal" },
  { id: "short-put-condor", legs: inverse(PUT_CONDOR), rungs: RANGE, wings: "equal" },
  { id: "iron-condor", legs: IRON_CONDOR, rungs: RANGE, wings: "equal" },
  { id: "reverse-iron-condor", legs: inverse(IRON_CONDOR), rungs: RANGE, wings: "equal" },

  { id: "call-broken-wing", legs: CALL_BUTTERFLY, rungs: [-1, 0, 2], wings: "unequal" },
  { id: "put-broken-wing", legs: PUT_BUTTERFLY, rungs: [-2, 0, 1], wings: "unequal" },
  { id: "inverse-call-broken-wing", legs: inverse(CALL_BUTTERFLY), rungs: [-1, 0, 2], wings: "unequal" },
  { id: "inverse-put-broken-wing", legs: inverse(PUT_BUTTERFLY), rungs: [-2, 0, 1], wings: "unequal" },
  { id: "call-broken-wing-condor", legs: CALL_CONDOR, rungs: [-1.5, -0.5, 0.5, 2.5], wings: "unequal" },
  { id: "broken-wing-iron-butterfly", legs: IRON_BUTTERFLY, rungs: [-2, 0, 1], wings: "unequal" },
  { id: "broken-wing-iron-condor", legs: IRON_CONDOR, rungs: [-2.5, -0.5, 0.5, 1.5], wings: "unequal" },
  { id: "jade-lizard", legs: [put(-1, 0), call(-1, 1), call(1, 2)], rungs: [-0.5, 0.5, 1.5] },

  { id: "call-ratio-spread", legs: [call(1, 0), call(-2, 1)], rungs: [0, 1], anyRatio: true },
  { id: "put-ratio-spread", legs: [put(-2, 0), put(1, 1)], rungs: [-1, 0], anyRatio: true },
  { id: "call-backspread", legs: [call(-1, 0), call(2, 1)], rungs: [-0.6, 0.4], anyRatio: true },
  { id: "put-backspread", legs: [put(2, 0), put(-1, 1)], rungs: [-0.4, 0.6], anyRatio: true },
  { id: "bull-call-ladder", legs: [call(1, 0), call(-1, 1), call(-1, 2)], rungs: [-0.5, 0.5, 1.5] },
  { id: "bear-call-ladder", legs: [call(-1, 0), call(1, 1), call(1, 2)], rungs: BODY },
  { id: "bull-put-ladder", legs: [put(1, 0), put(1, 1), put(-1, 2)], rungs: BODY },
  { id: "bear-put-ladder", legs: [put(-1, 0), put(-1, 1), put(1, 2)], rungs: [-1.5, -0.5, 0.5] },

  { id: "call-calendar", legs: [call(-1), later(call(1))], rungs: [0] },
  { id: "put-calendar", legs: [put(-1), later(put(1))], rungs: [0] },
  { id: "short-call-calendar", legs: [call(1), later(call(-1))], rungs: [0] },
  { id: "short-put-calendar", legs: [put(1), later(put(-1))], rungs: [0] },
  { id: "call-diagonal", legs: [later(call(1, 0)), call(-1, 1)], rungs: [-0.6, 0.6] },
  { id: "put-diagonal", legs: [put(-1, 0), later(put(1, 1))], rungs: [-0.6, 0.6] },
  {
    id: "double-calendar",
    legs: [put(-1, 0), later(put(1, 0)), call(-1, 1), later(call(1, 1))],
    rungs: PAIR,
  },
  {
    id: "double-diagonal",
    legs: [later(put(1, 0)), put(-1, 1), call(-1, 2), later(call(1, 3))],
    rungs: RANGE,
    wings: "equal",
  },

  { id: "synthetic-long", legs: [call(1), put(-1)], rungs: [0] },
  { id: "synthetic-short", legs: [call(-1), put(1)], rungs: [0] },
  { id: "long-combo", legs: [put(-1, 0), call(1, 1)], rungs: [-0.6, 0.6] },
  { id: "short-combo", legs: [put(1, 0), call(-1, 1)], rungs: [-0.6, 0.6] },
  { id: "conversion", legs: [underlying(1), put(1), call(-1)], rungs: [0] },
  { id: "reversal", legs: [underlying(-1), put(-1), call(1)], rungs: [0] },
  { id: "long-box", legs: [call(1, 0), put(-1, 0), call(-1, 1), put(1, 1)], rungs: PAIR },
  { id: "short-box", legs: [call(-1, 0), put(1, 0), call(1, 1), put(-1, 1)], rungs: PAIR },
] as const satisfies readonly Preset[];

export type PresetId = (typeof PRESETS)[number]["id"];
