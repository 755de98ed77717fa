/** What a SCORM package says that it holds, or nothing outside one. Its page says so in its markup. */
export const PACKAGE: string | undefined = globalThis.document?.querySelector<HTMLMetaElement>(
  'meta[name="ekhtiar-package"]',
)?.content;
