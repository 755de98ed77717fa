export { BuildScreen, ChartScreen } from "./build-screen.tsx";
export { type BuildPart, BuildView } from "./build-view.tsx";
