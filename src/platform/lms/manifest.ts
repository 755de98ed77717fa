export interface ManifestInput {
  id: string;
  title: string;
  passMark?: number;
  files: readonly string[];
}

/** SCORM 1.2's own limit on a title. */
const MAX_TITLE = 200;
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function text(value: string): string {
  return value.replace(NOT_XML, "").replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `imsmanifest.xml` for one SCO that starts at `index.html`. */
export function manifestOf({ id, title, passMark, files }: ManifestInput): string {
  const heading = `<title>${text(title.slice(0, MAX_TITLE))}</title>`;
  const mastery =
    passMark === undefined ? "" : `\n        <adlcp:masteryscore>${passMark}</adlcp:masteryscore>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="ekhtiar-${id}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="organization">
    <organization identifier="organization">
      ${heading}
      <item identifier="item" identifierref="app" isvisible="true">
        ${heading}${mastery}
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="app" type="webcontent" adlcp:scormtype="sco" href="index.html">
${files.map((path) => `      <file href="${text(encodeURI(path))}"/>`).join("\n")}
    </resource>
  </resources>
</manifest>
`;
}
