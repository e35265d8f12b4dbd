import type { Html } from "lectern";

export type Props = { name: string; label: string; content: Html };
