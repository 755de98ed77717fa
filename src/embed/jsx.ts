// `import type {} from "ekhtiar/embed/react"` lets React 19's JSX take <ekhtiar-widget>.
import type { DetailedHTMLProps, HTMLAttributes } from "react";
import type { EkhtiarWidget, WidgetAttributes, WidgetEvents, WidgetProperties } from "./types.ts";

/** React listens for a custom element's event under exactly the name that follows `on`. */
type Handlers = { [Name in keyof WidgetEvents as `on${Name}`]?: (event: WidgetEvents[Name]) => void };

type HtmlProps = DetailedHTMLProps<HTMLAttributes<EkhtiarWidget>, EkhtiarWidget>;

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "ekhtiar-widget": Omit<HtmlProps, "lang"> & WidgetAttributes & Partial<WidgetProperties> & Handlers;
    }
  }
}
