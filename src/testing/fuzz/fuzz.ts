import { inspect } from "node:util";
import { createContext, Script } from "node:vm";
import { expect, test } from "vitest";
import { InputError, type Random, seededRandom } from "../../engine/core/index.ts";

const SEED = Number(process.env.SEED ?? 1403);
/** How many times the usual number of inputs to try. */
const SCALE = Number(process.env.FUZZ ?? (import.meta.env.MODE === "fuzz" ? 50 : 1));
const HANG_MS = 30_000;

const MESSAGES = Object.assign(
  {},
  ...Object.values(import.meta.glob("../../locales/fa/errors/*.json", { eager: true, import: "default" })),
);

// A test's own time-out cannot stop a loop that never yields. A script's can.
const watched = createContext({});
const call = new Script("work()");
function withoutHanging<T>(work: () => T): T {
  watched.work = work;
  return call.runInContext(watched, { timeout: HANG_MS });
}

/** The error has a Persian message, and every figure that the message names. */
export function expectNamed({ code, details }: InputError): void {
  if (!MESSAGES[code]) throw new Error(`No message for ${code}`);
  for (const [, name] of MESSAGES[code].matchAll(/{{(\w+)/g)) {
    if (details[name] === undefined) throw new Error(`${code} lacks the ${name} of its message`);
  }
}

/** No figure anywhere in a result is NaN or infinite. Only a stretch of prices may run `to` infinity. */
export function expectFinite(value: unknown, path = "result", seen = new Set()): void {
  if (typeof value === "object" && value !== null) {
    if (seen.has(value)) return;
    seen.add(value);
    const entries = value instanceof Map ? value : Object.entries(value);
    for (const [key, inner] of entries) expectFinite(inner, `${path}.${key}`, seen);
  } else if (/^-?(NaN|Infinity)(\/|$)/.test(String(value)) && !(value === Infinity && path.endsWith(".to"))) {
    throw new Error(`${path} is ${value}`);
  }
}

interface Target<Input, Read> {
  runs: number;
  make(random: Random): Input;
  /** May refuse, with an `InputError`. */
  read(input: Input): Read | Promise<Read>;
  /** What the app then does with what was read. It may not throw at all. */
  use?(read: Read): unknown;
}

/** Each input gives a sound result or a named error, and never a hang or a stray exception. */
export function fuzz<Input, Read>(name: string, { runs, make, read, use }: Target<Input, Read>): void {
  async function accepts(input: Input): Promise<boolean> {
    let value: Read;
    try {
      value = await withoutHanging(() => read(input));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expectNamed(error);
      return false;
    }
    expectFinite([value, withoutHanging(() => use?.(value))]);
    return true;
  }

  test(`fuzzing ${name}`, { timeout: 120_000 * SCALE }, async () => {
    const random = seededRandom(SEED);
    const faults = new Map<string, string>();
    let accepted = 0;
    for (let run = 0; run < runs * SCALE; run++) {
      const input = make(random);
      try {
        if (await accepts(input)) accepted++;
      } catch (error) {
        const cause = String(error.stack).split("\n", 5).join("\n");
        const shown = inspect(input, { depth: null, compact: true, breakLength: Infinity });
        if (!faults.has(cause.replace(/\d+/g, "")))
          faults.set(cause.replace(/\d+/g, ""), `${cause}\nfrom ${shown}`);
      }
    }
    if (faults.size > 0) expect.fail(`With SEED=${SEED}:\n\n${[...faults.values()].join("\n\n")}`);
    expect(accepted, "inputs that got past the reader").toBeGreaterThan((runs * SCALE) / 25);
  });
}
