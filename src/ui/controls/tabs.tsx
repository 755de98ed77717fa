import { type KeyboardEvent, type ReactNode, useId } from "react";
import { classNames } from "../class-names.ts";
import type { ChoiceProps } from "./segmented.tsx";
import styles from "./tabs.module.css";

/** `children` is the chosen tab's panel. */
export function Tabs<T extends string>(
  props: Omit<ChoiceProps<T>, "hideLabel"> & {
    /** The tabs share the whole width, close above their panel. */ fill?: boolean;
    children: ReactNode;
  },
): ReactNode {
  const { label, value, choices, onChange, className, fill, children } = props;
  const id = useId();
  const chosen = choices.findIndex((choice) => choice.value === value);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const rightward = getComputedStyle(event.currentTarget).direction === "rtl" ? -1 : 1;
    const moves: Record<string, number> = {
      ArrowRight: chosen + rightward,
      ArrowLeft: chosen - rightward,
      Home: 0,
      End: -1,
    };
    const index = ((moves[event.key] ?? Number.NaN) + choices.length) % choices.length;
    const next = choices[index];
    if (!next) return;
    event.preventDefault();
    onChange(next.value);
    (event.currentTarget.children[index] as HTMLElement).focus();
  }

  return (
    <div className={classNames(fill && styles.fill, className)}>
      <div role="tablist" aria-label={label} className={styles.list} onKeyDown={onKeyDown}>
        {choices.map((choice, index) => (
          <button
            key={choice.value}
            type="button"
            role="tab"
            id={`${id}-${index}`}
            aria-selected={index === chosen}
            aria-controls={id}
            tabIndex={index === Math.max(chosen, 0) ? 0 : -1}
            onClick={() => onChange(choice.value)}
          >
            {choice.label}
          </button>
        ))}
      </div>
      <div role="tabpanel" id={id} aria-labelledby={`${id}-${Math.max(chosen, 0)}`} className={styles.panel}>
        {children}
      </div>
    </div>
  );
}
