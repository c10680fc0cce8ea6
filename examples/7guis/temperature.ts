import type { Ui } from "notcha/ui";

const rounded = (degrees: number): number => Math.round(degrees * 100) / 100;

export function temperature(): (ui: Ui) => void {
  let [celsius, fahrenheit] = [Number.NaN, Number.NaN];
  return (ui) => {
    const newCelsius = ui.numberField("Celsius", celsius, { optional: true });
    if (!Object.is(newCelsius, celsius)) [celsius, fahrenheit] = [newCelsius, rounded(newCelsius * 1.8 + 32)];
    const newFahrenheit = ui.numberField("Fahrenheit", fahrenheit, { optional: true });
    if (!Object.is(newFahrenheit, fahrenheit))
      [celsius, fahrenheit] = [rounded((newFahrenheit - 32) / 1.8), newFahrenheit];
  };
}
