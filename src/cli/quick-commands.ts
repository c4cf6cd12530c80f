/** The commands that should feel instant, and so have a small bundle to themselves. */
export const QUICK_COMMANDS = ['stats', 'search', 'head', 'tail'];
