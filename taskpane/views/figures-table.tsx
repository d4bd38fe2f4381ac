import type { JSX } from "preact";
import { headlineOf, sameTarget } from "../choices.js";
import { shortName } from "../wording.js";
import { usePane } from "./context.js";
import { orDash } from "./parts/maybe.js";

export function FiguresTable(): JSX.Element | null {
  const { shown, format } = usePane();
  if (!shown) return null;
  const { choices, estimate } = shown;
  const show = (value: number): string => format.value(value);
  return (
    <table class="evi-table evi-figures" aria-label="Risk figures">
      <thead>
        <tr>
          <th scope="col">Level</th>
          <th scope="col">Value and interval</th>
          <th scope="col" title="Expected shortfall: the mean of the outcomes beyond the value.">
            Shortfall
          </th>
        </tr>
      </thead>
      <tbody>
        {estimate.figures.map(({ target, value, interval, shortfall }) => (
          <tr class={sameTarget(target, headlineOf(choices)) ? "evi-leading" : undefined}>
            <th scope="row">{shortName(target, format)}</th>
            <td>
              {orDash(value, show)}
              <small>{orDash(interval, ({ lower, upper }) => `${show(lower)} to ${show(upper)}`)}</small>
            </td>
            <td>{orDash(shortfall, show)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
