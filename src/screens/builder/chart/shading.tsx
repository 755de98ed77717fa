import { memo, type ReactNode } from "react";
import { usePlot } from "../../../ui/chart/plot.ts";
import styles from "./chart.module.css";

/** What parts gain from loss, for shapes to refer to: the paints `<id>tint` and `<id>hatch`, and the clip `<id>loss`. */
export const Shading = memo(function Shading({ id }: { id: string }): ReactNode {
  const plot = usePlot();
  const zero = plot.y(0);
  const width = plot.right - plot.left;
  return (
    <>
      <linearGradient id={`${id}tint`} gradientUnits="userSpaceOnUse" x2="0" y1={zero - 1} y2={zero + 1}>
        <stop offset="0.5" className={styles.gain} />
        <stop offset="0.5" className={styles.loss} />
      </linearGradient>
      <clipPath id={`${id}loss`}>
        <rect x={plot.left} y={zero} width={width} height={Math.max(plot.bottom - zero, 0)} />
      </clipPath>
      {/* Loss is hatched as well as vermilion, for eyes that cannot tell it from teal. */}
      <pattern
        id={`${id}hatch`}
        width="7"
        height="7"
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <path d="M0 0h1.2v7H0z" className={styles.hatch} />
      </pattern>
      <path d={`M${plot.left} ${zero}H${plot.right}`} className={styles.zero} />
    </>
  );
});
