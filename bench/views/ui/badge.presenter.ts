export type Props = { label: string };
