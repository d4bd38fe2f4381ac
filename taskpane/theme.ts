import { createDarkTheme, createLightTheme, type BrandVariants, type Theme } from "@fluentui/tokens";
import type { Appearance } from "./workbook.js";

// prettier-ignore
const EXCEL_GREEN: BrandVariants = {
  10: "#03160c", 20: "#052912", 30: "#073b1e", 40: "#094624", 50: "#0a5325", 60: "#0c5f32", 70: "#0f703b",
  80: "#107c41", 90: "#218d51", 100: "#37a660", 110: "#55b17e", 120: "#60bd82", 130: "#83cfa1", 140: "#a0d8b9",
  150: "#caead8", 160: "#e7f4ec",
};

const THEMES = { light: createLightTheme(EXCEL_GREEN), dark: createDarkTheme(EXCEL_GREEN) };

/** The style sheets' variables, as Fluent tokens. */
const VARIABLES = {
  surface: "colorNeutralBackground1",
  raised: "colorNeutralBackground3",
  hover: "colorNeutralBackground1Hover",
  text: "colorNeutralForeground1",
  muted: "colorNeutralForeground3",
  disabled: "colorNeutralForegroundDisabled",
  border: "colorNeutralStroke1",
  underline: "colorNeutralStrokeAccessible",
  divider: "colorNeutralStroke2",
  focus: "colorStrokeFocus2",
  brand: "colorBrandBackground",
  "brand-hover": "colorBrandBackgroundHover",
  "brand-text": "colorBrandForeground2",
  "brand-line": "colorCompoundBrandStroke",
  "brand-tint": "colorBrandBackground2",
  "on-brand": "colorNeutralForegroundOnBrand",
  warning: "colorStatusWarningForeground1",
  "warning-tint": "colorStatusWarningBackground1",
  error: "colorStatusDangerForeground1",
  "error-tint": "colorStatusDangerBackground1",
  success: "colorStatusSuccessForeground1",
  "success-tint": "colorStatusSuccessBackground1",
  font: "fontFamilyBase",
} as const satisfies Record<string, keyof Theme>;

export function themeStyle(theme: Appearance["theme"]): Record<string, string> {
  const variables = Object.entries(VARIABLES).map(([name, token]) => [`--evi-${name}`, THEMES[theme][token]]);
  return { ...Object.fromEntries(variables), "--evi-data": SERIES_COLORS[theme][0], colorScheme: theme };
}

/** Okabe and Ito's colours, which colour-blind readers can tell apart, in the shades that stand out on each ground. */
export const SERIES_COLORS = {
  light: ["#0072B2", "#D55E00", "#009E73", "#B8578F", "#B07800", "#616161"],
  dark: ["#56B4E9", "#F0913A", "#2FC79B", "#E39BC4", "#F0E442", "#ADADAD"],
};

/** A canvas cannot read CSS variables, so plots get their colours from here. */
export interface Palette {
  readonly surface: string;
  readonly text: string;
  readonly muted: string;
  readonly grid: string;
  readonly series: readonly string[];
  readonly font: string;
  /** In high contrast a band is drawn by its edges. */
  readonly shaded: boolean;
}

export function paletteOf(theme: Appearance["theme"]): Palette {
  const tokens = THEMES[theme];
  return {
    surface: tokens[VARIABLES.surface],
    text: tokens[VARIABLES.text],
    muted: tokens[VARIABLES.muted],
    grid: theme === "light" ? tokens.colorNeutralStroke3 : tokens.colorNeutralBackground1Hover,
    series: SERIES_COLORS[theme],
    font: tokens[VARIABLES.font],
    shaded: true,
  };
}

/** The system's high-contrast colours. Series then differ by their dashes as well. */
export function forcedPalette(): Palette {
  const probe = document.body.appendChild(document.createElement("span"));
  const [surface, text, grid, link, highlight] = ["Canvas", "CanvasText", "GrayText", "LinkText", "Highlight"].map(
    (color) => {
      Object.assign(probe.style, { forcedColorAdjust: "none", color });
      return getComputedStyle(probe).color;
    },
  );
  probe.remove();
  const series = [link, highlight, text, link, highlight, text];
  return { surface, text, muted: text, grid, series, font: THEMES.light[VARIABLES.font], shaded: false };
}
