export type Props = { href: string; label: string };
