import type { Html } from "lectern";

export type Props = { value: string; label: string; content?: Html };
