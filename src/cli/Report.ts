export const SEVERITIES = ['low', 'medium', 'high'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const ISLAND_CHECKS = {
  'unknown-component': 'high',
  'invalid-watch-depth': 'low',
  'unknown-prop': 'medium',
  'unclosed-island': 'high',
  'call-as-callback': 'medium',
  'misspelt-tag': 'high',
  'not-an-expression': 'high',
  'invalid-react-when': 'low',
  'jsx-habit': 'high',
  'interpolated-prop': 'high',
  'duplicate-tag': 'high',
} as const;

export const SWAP_CHECKS = {
  'old-react': 'high',
  'removed-in-react-19': 'high',
  'old-ui-router': 'high',
} as const;

export const FEDERATION_CHECKS = {
  'react-version-drift': 'high',
  'shared-config-mismatch': 'medium',
  'missing-shared': 'high',
  'shared-dependency-candidate': 'low',
  'duplicate-expose-name': 'medium',
  'orphan-expose': 'low',
  'missing-expose': 'high',
  'circular-dependency': 'medium',
} as const;

/** Each check, with its usual severity. */
export const CHECKS = { ...ISLAND_CHECKS, ...SWAP_CHECKS, ...FEDERATION_CHECKS };
export type Check = keyof typeof CHECKS;

export const checksOf = (group: Partial<Record<Check, Severity>>): Check[] => Object.keys(group) as Check[];

export interface Place {
  /** Relative to the folder, with forward slashes. */
  file: string;
  line: number;
}

export interface Remark extends Place {
  check: Check;
  message: string;
}

export interface Finding extends Remark {
  severity: Severity;
}

/** What the checks have found, and what they could not decide. */
export class Report {
  readonly findings: Finding[] = [];
  readonly unknown: Remark[] = [];
  readonly upgrade: Remark[] = [];

  constructor(private readonly asked = checksOf(CHECKS)) {}

  /** Whether any of these checks was asked for. Work that serves only the others is left undone. */
  wants(...checks: Check[]): boolean {
    return checks.some((check) => this.asked.includes(check));
  }

  /** A certain fault. The message says what is wrong, and then the fix. */
  fault(check: Check, { file, line }: Place, message: string, severity: Severity = CHECKS[check]): void {
    this.findings.push({ check, severity, file, line, message });
  }

  /** Something that cannot be known without running the code. It never fails a run. */
  undecided(check: Check, { file, line }: Place, message: string): void {
    this.unknown.push({ check, file, line, message });
  }

  /** Something that works today, and will not after an upgrade to React 19. It never fails a run. */
  beforeUpgrade(check: Check, { file, line }: Place, message: string): void {
    this.upgrade.push({ check, file, line, message });
  }
}
