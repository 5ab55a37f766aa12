import type {
  ComponentClass,
  ComponentType,
  ForwardRefExoticComponent,
  FunctionComponent,
  LazyExoticComponent,
  MemoExoticComponent,
  ReactElement,
  ReactNode,
  RefAttributes,
} from 'react';

export interface Moon {
  name: string;
}

type ShapeProps = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
type ChoiceProps = { multiple: true; value: string[] } | { multiple?: false; value: string };
type TagProps = { label: string; value: number; [name: string]: unknown };
type MarkProps = ShapeProps & { [name: `data-${string}`]: string };

export declare const Hello: FunctionComponent<{ name: string; size?: number }>;
export declare const Bare: () => ReactElement;
export declare const Shape: FunctionComponent<ShapeProps>;
export declare const Choice: FunctionComponent<ChoiceProps>;
export declare const Tag: FunctionComponent<TagProps>;
export declare const Scores: FunctionComponent<Record<string, number>>;
export declare const Mark: FunctionComponent<MarkProps>;
export declare const OpenShape: FunctionComponent<ShapeProps & Record<string, unknown>>;
export declare const MemoShape: MemoExoticComponent<typeof Shape>;
export declare const LazyShape: LazyExoticComponent<typeof Shape>;
export declare const RefShape: ForwardRefExoticComponent<ShapeProps & RefAttributes<HTMLElement>>;
export declare const ClassShape: ComponentClass<ShapeProps>;
export declare const AnyShape: ComponentType<ShapeProps>;

export declare const Field: FunctionComponent<{
  label: string;
  value: string;
  disabled: boolean;
  children: ReactNode;
  onChange(value: string): void;
  onBlur(): void;
}>;
export declare const Picker: FunctionComponent<{ label: string; picked: string; onPick: (id: string) => void }>;
export declare const Card: FunctionComponent<{ id: string; title: ReactNode; icon: ReactElement }>;
export declare const Dump: FunctionComponent<{ data: unknown; options: object }>;
export declare const Table: FunctionComponent<{
  renderRow: (moon: Moon) => ReactNode;
  Empty?: ComponentType<{ reason: string }>;
  format?: (moon: Moon) => string;
  onSort?: (column: string | number) => void;
}>;

export declare function List<Item>(props: { items: Item[]; label: (item: Item) => string }): ReactElement;

export declare function Link(props: { href: string; target?: string }): ReactElement;
export declare function Link(props: { to: number }): ReactElement;
