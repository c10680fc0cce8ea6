export const signatures = {} as const;
