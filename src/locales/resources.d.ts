import "i18next";

declare module "i18next" {
  interface CustomTypeOptions {
    defaultNS: "common";
    resources: {
      account: typeof import("./fa/account.json");
      build: typeof import("./fa/build.json");
      catalogue: typeof import("./fa/catalogue/browse.json") & typeof import("./fa/catalogue/entries.json");
      common: typeof import("./fa/common.json");
      holding: typeof import("./fa/holding.json");
      panels: typeof import("./fa/panels.json");
      embedding: typeof import("./fa/embedding.json");
      exercises: typeof import("./fa/exercises/screen.json");
      expiry: typeof import("./fa/expiry.json");
      glossary: typeof import("./fa/glossary.json");
      learn: typeof import("./fa/learn.json");
      market: typeof import("./fa/market/board.json") &
        typeof import("./fa/market/history.json") &
        typeof import("./fa/market/loading.json") &
        typeof import("./fa/market/reading.json");
      player: typeof import("./fa/player.json");
      positions: typeof import("./fa/positions.json");
      underlying: typeof import("./fa/underlying.json");
      rules: typeof import("./fa/rules.json");
      screener: typeof import("./fa/screener.json");
      share: typeof import("./fa/share.json");
      starts: typeof import("./fa/starts.json");
      teachers: typeof import("./fa/teachers.json");
      "strategy-names": typeof import("./fa/strategy-names.json");
    };
  }
}
