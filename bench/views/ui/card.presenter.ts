import type { Html } from "../../../dist/modules/index.js";

export type Props = { href: string; image: string; title: string; content: Html };
