import type { Html } from "lectern";

export type Props = { label: Html; content: Html; error?: Html };
