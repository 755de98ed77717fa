import { lazy, type ReactNode, Suspense } from "react";
import { Redirect, Route, Switch, useLocation } from "wouter";
import { ChartScreen } from "../screens/build/index.ts";
import { IS_EMBEDDED } from "../ui/embedded.ts";
import { CrashGuard } from "../ui/layout/crash-guard.tsx";
import { Loading } from "../ui/layout/loading.tsx";
import { DeadEnd } from "./dead-end.tsx";
import { OpenLink } from "./open-link.tsx";
import { SCREENS } from "./screens.ts";

const Embedding = lazy(async () => ({
  default: (await import("../screens/embedding/index.ts")).EmbeddingScreen,
}));

/** `children` appear together with the screen, once that has loaded. */
export function Routes({ children }: { children?: ReactNode }): ReactNode {
  const [path] = useLocation();
  return (
    <CrashGuard key={path.split("/")[1]}>
      <Suspense fallback={<Loading />}>
        <Switch>
          {SCREENS.map(({ name, View }) => (
            <Route key={name} path={`/${name}/*?`}>
              <View />
            </Route>
          ))}
          {IS_EMBEDDED && <Route path="/chart" component={ChartScreen} />}
          <Route path="/embed">
            <Embedding />
          </Route>
          <Route path="/open">
            <OpenLink />
          </Route>
          <Route path="/">
            <Redirect to="/build" replace />
          </Route>
          <Route>
            <DeadEnd />
          </Route>
        </Switch>
        {children}
      </Suspense>
    </CrashGuard>
  );
}
