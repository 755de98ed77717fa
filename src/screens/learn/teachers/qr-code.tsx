import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { encode } from "uqr";
import { Notice } from "../../../ui/layout/notice.tsx";
import styles from "./teachers.module.css";

/** A QR code holds 2,953 bytes, but one much denser than this does not scan from a projector. */
const MAX_BYTES = 1800;

export function QrCode({ text }: { text: string }): ReactNode {
  const { t } = useTranslation("teachers");
  if (new TextEncoder().encode(text).length > MAX_BYTES) return <Notice>{t("handOut.tooLongForQr")}</Notice>;
  const { data, size } = encode(text, { ecc: "L", border: 4 });
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg
      role="img"
      aria-label={t("handOut.qr")}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className={styles.qr}
    >
      {/* Dark on light in either theme, as scanners expect. */}
      <rect width={size} height={size} fill="#fff" />
      <path d={modules.join("")} fill="#000" />
    </svg>
  );
}
