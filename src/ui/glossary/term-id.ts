export type TermId = keyof typeof import("../../locales/fa/glossary.json")["entries"];
