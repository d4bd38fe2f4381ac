import type { JSX } from "preact";

/** Outlines on a 16-pixel grid. */
const PATHS = {
  pin: "M9.5 2 14 6.5l-3.5 1.5-1.5 4.5L3.5 7 8 5.5zM6 10l-3.5 3.5",
  warning: "M8 2 14.5 13.5h-13zM8 6.5v3.2M8 11.6v.1",
  error: "M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM8 4.8v4M8 11v.1",
  success: "M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM5.2 8.2l2 2 3.6-4",
  waiting: "M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM8 4.5V8.3h2.8",
  spread: "M2 8h12M2 5v6M14 5v6M7 6.5v3",
  chevron: "M4 6l4 4 4-4",
  close: "M3.5 3.5l9 9M12.5 3.5l-9 9",
  zoomIn: "M7 2a5 5 0 1 0 0 10A5 5 0 0 0 7 2zM10.6 10.6 14 14M4.8 7h4.4M7 4.8v4.4",
  zoomOut: "M7 2a5 5 0 1 0 0 10A5 5 0 0 0 7 2zM10.6 10.6 14 14M4.8 7h4.4",
  reset: "M2 5.5V2h3.5M10.5 2H14v3.5M14 10.5V14h-3.5M5.5 14H2v-3.5",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`evi-icon evi-icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  pressed?: boolean;
  /** It then looks dimmed, but keeps the keyboard's focus. */
  idle?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, pressed, idle, onClick }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="evi-icon-button"
      title={label}
      aria-label={label}
      aria-pressed={pressed}
      aria-disabled={idle}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
