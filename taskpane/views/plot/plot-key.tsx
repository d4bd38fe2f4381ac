import type { JSX } from "preact";
import { MARKS_NAME } from "../../charts/chart-config.js";
import { seriesLooks } from "../../charts/looks.js";
import { bandName, type Scene } from "../../charts/scene.js";

/** The legend, as text that can wrap. */
export function PlotKey({ scene }: { scene?: Scene }): JSX.Element {
  if (!scene) return <div class="evi-key" />;
  const { plot, palette, marks } = scene;
  const looks = seriesLooks(plot.series);
  return (
    <ul class="evi-key" aria-label="Legend">
      {plot.series.map(({ name, role }, index) => {
        const ink = palette.series[looks[index].color];
        const swatches = {
          points: <circle cx="8" cy="5" r="2.5" fill={ink} />,
          line: <path d="M0 5h16" stroke={ink} stroke-width="2" stroke-dasharray={looks[index].dash.join(" ")} />,
          upper: palette.shaded ? (
            <rect width="16" height="10" rx="2" fill={ink} opacity="0.2" />
          ) : (
            <path d="M0 1h16M0 9h16" stroke={ink} stroke-dasharray="2 3" />
          ),
        };
        return role !== "lower" && <Entry name={bandName(name)} swatch={swatches[role === "fit" ? "line" : role]} />;
      })}
      {marks.length > 0 && (
        <Entry
          name={MARKS_NAME}
          swatch={<circle cx="8" cy="5" r="3.2" fill="none" stroke={palette.series[1]} stroke-width="1.6" />}
        />
      )}
    </ul>
  );
}

function Entry({ name, swatch }: { name: string; swatch: JSX.Element }): JSX.Element {
  return (
    <li>
      <svg viewBox="0 0 16 10" aria-hidden="true">
        {swatch}
      </svg>
      {name}
    </li>
  );
}
