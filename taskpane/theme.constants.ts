// The build runs this file and keeps only its values, which leaves the rest of Fluent's tokens out of the bundle.
import { createDarkTheme, createLightTheme, type BrandVariants, type Theme } from "@fluentui/tokens";

// prettier-ignore
const EXCEL_GREEN: BrandVariants = {
  10: "#03160c", 20: "#052912", 30: "#073b1e", 40: "#094624", 50: "#0a5325", 60: "#0c5f32", 70: "#0f703b",
  80: "#107c41", 90: "#218d51", 100: "#37a660", 110: "#55b17e", 120: "#60bd82", 130: "#83cfa1", 140: "#a0d8b9",
  150: "#caead8", 160: "#e7f4ec",
};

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

type Tokens = Record<keyof typeof VARIABLES | "grid", string>;

function tokensOf(theme: Theme, grid: keyof Theme): Tokens {
  const named = Object.entries({ ...VARIABLES, grid }).map(([name, token]) => [name, theme[token]]);
  return Object.fromEntries(named);
}

export const TOKENS = {
  light: tokensOf(createLightTheme(EXCEL_GREEN), "colorNeutralStroke3"),
  dark: tokensOf(createDarkTheme(EXCEL_GREEN), "colorNeutralBackground1Hover"),
};
