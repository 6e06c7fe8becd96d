export const pickerNames = ['files', 'text', 'branches', 'processes', 'hosts', 'scripts'] as const;
