import { createContext, type ReactNode } from "react";
import { create } from "zustand";
import type { InputError } from "../../engine/core/index.ts";
import type { MarketState } from "../../engine/market/index.ts";

/** Whether the app runs in a widget. Read from the markup, so it is correct before any other code runs. */
export const IS_EMBEDDED = globalThis.document?.documentElement.hasAttribute("data-embedded") ?? false;

/** Whether the host wants its document shown but not edited. */
export const useReadOnly = create<boolean>(() => false);

/** Set each time a lesson is completed, so that the widget can notify the host. */
export const useCompletedLesson = create<{ lesson?: string }>(() => ({}));

/** Set when a screen rejects its document, so that the widget can notify the host. */
export const useRefusedDocument = create<{ error?: InputError }>(() => ({}));

/** The host's order button, which the builder shows under the legs. */
export const HostAction = createContext<ReactNode>(null);

/** The host's own board at its latest prices, which the user can leave and come back to. */
export const useHostBoard = create<{ market?: MarketState }>(() => ({}));
