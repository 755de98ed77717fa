import { createContext, type ReactNode } from "react";
import { create } from "zustand";
import type { InputError } from "../../engine/core/index.ts";

/** In a host's widget. The page says so in its markup, so this holds before any other code has run. */
export const IS_EMBEDDED = globalThis.document?.documentElement.hasAttribute("data-embedded") ?? false;

/** Whether the host wants its document shown but not edited. */
export const useReadOnly = create<boolean>(() => false);

/** Set anew each time that a lesson is finished, for the host to hear of. */
export const useCompletedLesson = create<{ lesson?: string }>(() => ({}));

/** Set when a screen cannot show the document that it was handed, for the host to hear of. */
export const useRefusedDocument = create<{ error?: InputError }>(() => ({}));

/** The host's order button, which the builder shows under the legs. */
export const HostAction = createContext<ReactNode>(null);
