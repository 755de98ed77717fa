import "./font.css";
import Decimal from "decimal.js";
import i18next from "i18next";
import { createRoot } from "react-dom/client";
import { initReactI18next, useTranslation } from "react-i18next";
import { CartesianGrid, Line, LineChart, XAxis, YAxis } from "recharts";
import { create } from "zustand";

const useStrike = create(() => 500);

function Page() {
  const { t } = useTranslation();
  const strike = useStrike();
  const points = Array.from({ length: 41 }, (_, step) => {
    const price = 300 + step * 10;
    return { price, result: new Decimal(price).minus(strike).abs().minus(66).toNumber() };
  });
  return (
    <main>
      <h1>{t("title")}</h1>
      <LineChart width={360} height={264} data={points}>
        <CartesianGrid />
        <XAxis dataKey="price" />
        <YAxis />
        <Line dataKey="result" dot={false} isAnimationActive={false} />
      </LineChart>
    </main>
  );
}

i18next
  .use(initReactI18next)
  .init({ lng: "fa", resources: { fa: { translation: { title: "خرید استرادل" } } } });
createRoot(document.getElementById("root")).render(<Page />);
