import { lazy, type ReactNode, Suspense } from "react";
import { useTranslation } from "react-i18next";
import { Redirect, Route, Switch, useLocation } from "wouter";
import { IS_EMBEDDED } from "../platform/host/embedded.ts";
import { ChartScreen } from "../screens/builder/index.ts";
import { ButtonLink } from "../ui/controls/button.tsx";
import { ErrorBoundary } from "../ui/layout/error-boundary.tsx";
import { Page, Row } from "../ui/layout/layout.tsx";
import { Loading } from "../ui/layout/loading.tsx";
import { OpenLink } from "./open-link.tsx";
import { SCREENS } from "./screens.ts";

const Embedding = lazy(async () => ({
  default: (await import("../screens/embedding/index.ts")).EmbeddingScreen,
}));

function NotFound(): ReactNode {
  const { t } = useTranslation();
  return (
    <Page narrow title={t("deadEnd.title")} lead={t("deadEnd.lead")}>
      <Row>
        <ButtonLink variant="primary" to="/build">
          {t("screen.build.title")}
        </ButtonLink>
      </Row>
    </Page>
  );
}

/** `children` appear together with the screen, once that has loaded. */
export function Routes({ children }: { children?: ReactNode }): ReactNode {
  const [path] = useLocation();
  return (
    <ErrorBoundary key={path.split("/")[1]}>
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
            <NotFound />
          </Route>
        </Switch>
        {children}
      </Suspense>
    </ErrorBoundary>
  );
}
