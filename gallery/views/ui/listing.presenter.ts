import type { Listing } from "../../../src/preview/model.js";

export type Props = { listing: Listing | undefined };
