// The `assert_*()` functions.
import * as assertions from './assertions';

export const declarations: readonly object[] = [assertions];
