import type { Html } from "lectern";

export type Props = { id: string; title: string; content: Html; footer?: Html };
