import type { Html } from "lectern";

export type Props = { title: string; href?: string; content: Html };
