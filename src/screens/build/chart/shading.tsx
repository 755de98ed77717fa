import { memo, type ReactNode } from "react";
import { usePlot } from "../../../ui/chart/plot.ts";
import styles from "./chart.module.css";

/** What parts gain from loss, for shapes to refer to: the clips `<id>gain` and `<id>loss`, and `<id>hatch`. */
export const Shading = memo(function Shading({ id }: { id: string }): ReactNode {
  const plot = usePlot();
  const zero = plot.y(0);
  const width = plot.right - plot.left;
  return (
    <>
      <clipPath id={`${id}gain`}>
        <rect x={plot.left} y={plot.top} width={width} height={Math.max(zero - plot.top, 0)} />
      </clipPath>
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
        <path d="M0 0h7v7H0z" className={styles.lossTint} />
        <path d="M0 0h1.2v7H0z" className={styles.hatch} />
      </pattern>
      <path d={`M${plot.left} ${zero}H${plot.right}`} className={styles.zero} />
    </>
  );
});
