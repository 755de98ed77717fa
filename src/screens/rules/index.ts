export { RulesScreen } from "./rules-screen.tsx";
export { SpecificationView } from "./specification-view.tsx";
