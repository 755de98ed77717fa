/** The contents declared in a SCORM package's meta tag. Undefined outside a package. */
export const PACKAGE: string | undefined = globalThis.document?.querySelector<HTMLMetaElement>(
  'meta[name="ekhtiar-package"]',
)?.content;
