import type { WidgetDetails } from "./types.ts";

// The `postMessage` protocol between the element and its frame. Each side checks a message's source and
// origin, and then its shape with `readMessage`.

export const ATTRIBUTES = [
  "view",
  "lang",
  "theme",
  "unit",
  "accent",
  "board",
  "preset",
  "readonly",
  "order",
] as const;

/** The element's current attributes, and its `board` and `fees` properties. None is validated yet. */
export type HostOptions = Partial<Record<(typeof ATTRIBUTES)[number] | "fees", unknown>>;

export interface ToFrame {
  /** `documents` are those that the host has set since the last update, oldest first. */
  update: { options: HostOptions; documents: unknown[]; viewportHeight: number };
}

export interface ToHost extends WidgetDetails {
  hello: object;
  resize: { height: number };
}

export type Message<Details> = {
  [Type in keyof Details]: { type: Type; detail: Details[Type] };
}[keyof Details];

/** The `typeof` of each field that a message must have. */
type Shapes<Details> = { [Type in keyof Details]: { [Field in keyof Details[Type]]?: string } };

export const TO_FRAME: Shapes<ToFrame> = {
  update: { options: "object", documents: "object", viewportHeight: "number" },
};

export const TO_HOST: Shapes<ToHost> = {
  hello: {},
  resize: { height: "number" },
  ready: { document: "object" },
  change: { document: "object", by: "string" },
  error: { code: "string", path: "string", message: "string" },
  "lesson-complete": { lesson: "string" },
  order: { underlying: "string", legs: "object", document: "object" },
};

const PROTOCOL = 1;

export function envelope<Details, Type extends keyof Details>(type: Type, detail: Details[Type]): object {
  return { ekhtiar: PROTOCOL, type, detail };
}

export function readMessage<Details>(shapes: Shapes<Details>, data: unknown): Message<Details> | undefined {
  const { ekhtiar, type, detail } = Object(data);
  const shape = Object.entries<object>(shapes).find(([name]) => name === type)?.[1];
  if (ekhtiar !== PROTOCOL || !shape || typeof detail !== "object" || !detail) return undefined;
  const fits = Object.entries(shape).every(([field, kind]) => kind === typeof detail[field]);
  return fits ? { type, detail } : undefined;
}
