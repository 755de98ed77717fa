export { LearnScreen } from "./learn-screen.tsx";
