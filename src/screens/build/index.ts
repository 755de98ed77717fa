export { BuildScreen } from "./build-screen.tsx";
