export type Props = { name: string };
