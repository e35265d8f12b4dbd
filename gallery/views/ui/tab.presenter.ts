export type Props = { name: string; label: string };
