import type { VNode } from "preact";

/** Strokes on a grid of 16. */
const ICONS = {
  play: "M4.5 2.5v11l9-5.5z",
  pause: "M5 3v10M11 3v10",
  step: "M3.5 3v10l7-5zM13 3v10",
  restart: "M3 8a5 5 0 1 0 1.6-3.7M4 1.5v3.3h3.3",
  close: "M4 4l8 8M12 4l-8 8",
  link: "M6.5 9.5l3-3M7 4.5l1.2-1.2a3.1 3.1 0 0 1 4.5 4.5L11.5 9M9 11.5l-1.2 1.2a3.1 3.1 0 0 1-4.5-4.5L4.5 7",
  theme: "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M8 5h4.5M8 8h6M8 11h4.5",
  left: "M2 3h12v10H2zM6 3v10",
  right: "M2 3h12v10H2zM10 3v10",
  bottom: "M2 3h12v10H2zM2 9.5h12",
} as const;

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  /** The key that does the same. */
  hotkey?: string;
  isPressed?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, hotkey, isPressed, onClick }: IconButtonProps): VNode {
  const title = hotkey ? `${label} (${hotkey})` : label;
  return (
    <button
      type="button"
      class="quiet"
      aria-label={label}
      title={title}
      aria-pressed={isPressed}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
