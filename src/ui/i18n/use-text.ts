import { useTranslation } from "react-i18next";

export type Text = (key: string, values?: Record<string, unknown>) => string;

/**
 * Text whose key comes from data (a term, an error code, a step), which the types cannot check.
 * A test beside that data must show that each of its keys has text.
 */
export function useText(namespace: string): Text {
  return useTranslation(namespace as "common").t as Text;
}
