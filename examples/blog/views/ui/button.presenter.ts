import type { IconName } from "./icon.presenter.js";

// A component with no logic needs no class. `opens` is the id of a modal.
export type Props = { label: string; variant?: "quiet"; href?: string; opens?: string; icon?: IconName };
