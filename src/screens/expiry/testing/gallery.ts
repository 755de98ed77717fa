import { NOTICE_OF_1403, scenariosIn } from "../gallery/scenarios.ts";

export const SCENARIOS = scenariosIn(NOTICE_OF_1403);

export const scenarioNamed = (name) => SCENARIOS.find(({ id }) => id === name).expiry;
