import { ChevronDown } from "lucide-react";
import { type ReactNode, Suspense, useState } from "react";
import styles from "./disclosure.module.css";
import { Loading } from "./loading.tsx";

interface DisclosureProps {
  title: ReactNode;
  /** What is inside, in a few words, beside the title. */
  aside?: ReactNode;
  defaultOpen?: boolean;
  children: ReactNode;
}

/** A collapsible section. Its content is not rendered, or loaded, until it is opened. */
export function Disclosure({ title, aside, defaultOpen = false, children }: DisclosureProps): ReactNode {
  const [open, setOpen] = useState(defaultOpen);
  return (
    <details
      className={styles.disclosure}
      open={open}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        <span className={styles.title}>{title}</span>
        {aside && <span className={styles.aside}>{aside}</span>}
        <ChevronDown size={18} aria-hidden />
      </summary>
      {open && (
        <div className={styles.content}>
          <Suspense fallback={<Loading />}>{children}</Suspense>
        </div>
      )}
    </details>
  );
}
