export { AccountScreen } from "./account-screen.tsx";
export { type AccountPart, AccountView } from "./account-view.tsx";
export { LimitsPlayground } from "./panels.tsx";
